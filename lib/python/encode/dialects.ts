// For several of Python's names, iconv-lite has only a vendor's extension of the standard. Left as
// it is, that would write codes that a reader of the standard refuses.

/** How one of Python's codecs is made from a table of iconv-lite's. */
export interface Dialect {
  /** The table, if it has another name than the codec. */
  readonly table?: string;
  /** Whether the table's code for a character, as a big-endian number, is an extension. */
  readonly lacks?: (code: number) => boolean;
  /** The bytes of a character that has no code in the table. */
  readonly adds?: (codePoint: number) => readonly number[] | undefined;
}

function within(...ranges: readonly [first: number, last: number][]): (code: number) => boolean {
  return (code) => ranges.some(([first, last]) => code >= first && code <= last);
}

/** In EUC, both bytes of a character are from 0xA1 on. */
function isBeyondEuc(code: number): boolean {
  return code > 0x7f && (code < 0xa100 || (code & 0xff) < 0xa1);
}

/** Windows reads six codes of JIS X 0208 as other characters than these, which are the standard's. */
function jisCodes(...codes: readonly number[]): (codePoint: number) => number[] | undefined {
  const byCodePoint = new Map(
    codes.map((code, index) => ['¢£¬‖−〜'.charCodeAt(index), [code >> 8, code & 0xff]]),
  );
  return (codePoint) => byCodePoint.get(codePoint);
}

const addedToShiftJis = jisCodes(0x8191, 0x8192, 0x81ca, 0x8161, 0x817c, 0x8160);
const addedToEucJp = jisCodes(0xa1f1, 0xa1f2, 0xa2cc, 0xa1c2, 0xa1dd, 0xa1c1);

const FILLER = '\u3164';
const INITIALS = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ';
const VOWELS = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ';
const FINALS = `${FILLER}ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ`;

/** KS X 1001 writes a syllable that has no code as a filler and its three letters. */
function spellSyllable(codePoint: number): number[] | undefined {
  if (codePoint < 0xac00 || codePoint > 0xd7a3) return undefined;
  const index = codePoint - 0xac00;
  const open = Math.floor(index / FINALS.length);
  const initial = INITIALS[Math.floor(open / VOWELS.length)];
  const letters = [FILLER, initial, VOWELS[open % VOWELS.length], FINALS[index % FINALS.length]];
  // Its row of letters is in Unicode's order.
  return letters.flatMap((letter) => [0xa4, 0xa1 + letter.charCodeAt(0) - INITIALS.charCodeAt(0)]);
}

/** What GBK put in the gaps of GB 2312's rows. */
const isGbkSymbol = within([0xa2a1, 0xa2aa], [0xa6e0, 0xa6f5], [0xa8bb, 0xa8c0]);

/** By Python's name. A codec that is not here is iconv-lite's table of the same name. */
export const DIALECTS: Readonly<Partial<Record<string, Dialect>>> = {
  big5: { table: 'cp950', lacks: within([0xa3e1, 0xa3e1], [0xf9d6, 0xf9fe]) },
  cp932: { adds: addedToShiftJis },
  euc_jp: { lacks: within([0xada1, 0xadfe], [0xf9a1, 0xfcfe]), adds: addedToEucJp },
  euc_kr: { lacks: isBeyondEuc, adds: spellSyllable },
  gb2312: { lacks: (code) => isBeyondEuc(code) || isGbkSymbol(code) },
  gbk: { table: 'cp936', lacks: within([0x80, 0x80]) },
  kz1048: { table: 'rk1048' },
  mac_latin2: { table: 'maccenteuro' },
  mac_romanian: { table: 'macromania' },
  ptcp154: { table: 'pt154' },
  shift_jis: {
    lacks: within([0x80, 0x80], [0x8740, 0x87fc], [0xed40, 0xfcfc]),
    adds: addedToShiftJis,
  },
  tis_620: { table: 'iso8859_11', lacks: within([0xa0, 0xa0]) },
};
