// Every way to read a text through its escapes, by regular expressions and brute force.

/** A text, with the part of the original that each of its units comes from. */
export interface Reading {
  text: string;
  starts: number[];
  ends: number[];
}

/** The length of the escape at the start of `text`, and what it stands for. */
type Kind = (text: string) => [length: number, output: string] | undefined;

type Rule = [pattern: RegExp, output: (...groups: string[]) => string | undefined];

function kindOf(...rules: Rule[]): Kind {
  const patterns = rules.map(([{ source, flags }]) => new RegExp(`^(?:${source})`, flags));
  return (text) => {
    for (const [index, [, outputOf]] of rules.entries()) {
      const found = patterns[index].exec(text);
      const output = found ? outputOf(...found) : undefined;
      if (found && output !== undefined) return [found[0].length, output];
    }
    return undefined;
  };
}

const character = (digits: string, radix: number, last = 0x10ffff): string | undefined =>
  Number.parseInt(digits, radix) <= last
    ? String.fromCodePoint(Number.parseInt(digits, radix))
    : undefined;

const byteOf = (digits: string): number => Number.parseInt(digits, digits.length === 3 ? 8 : 16);

/** The rules for one character in UTF-8, each of whose bytes is written as `byte`. */
const utf8 = (byte: string): Rule[] =>
  [1, 2, 3, 4].map((count) => [
    new RegExp(byte.repeat(count)),
    (_, ...groups) => {
      const bytes = Buffer.from(groups.filter(Boolean).map(byteOf));
      return Buffer.from(String(bytes)).equals(bytes) ? String(bytes) : undefined;
    },
  ]);

const BYTE = String.raw`\\(?:x([\da-fA-F]{2})|([0-3][0-7]{2}))`;
const CONTROLS = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27, E: 27 };
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' };
const ESC = String.raw`(?:\x1b|#033)`;

const percentRules = utf8(String.raw`%([\da-fA-F]{2})`);
export const percent = kindOf(...percentRules);
export const form = kindOf([/\+/, () => ' '], ...percentRules);
export const backslash = kindOf(
  [/\\([ -/:-@[-`{-~])/, (_, itself) => itself],
  [/\\([abtnvfreE])/, (_, name) => String.fromCharCode(CONTROLS[name as keyof typeof CONTROLS])],
  [/\\[ux]\{([\da-fA-F]{1,8})\}/, (_, digits) => character(digits, 16)],
  [/\\u([\da-fA-F]{4})/, (_, digits) => character(digits, 16)],
  [/\\U([\da-fA-F]{8})/, (_, digits) => character(digits, 16)],
  ...utf8(BYTE),
  [new RegExp(BYTE), (_, hex, octal) => String.fromCharCode(byteOf(hex ?? octal))],
  [/\\([0-7]{1,2})/, (_, digits) => character(digits, 8, 0x1f)],
);

export const KINDS = [
  backslash,
  percent,
  form,
  kindOf(
    [/&(amp|lt|gt|quot|apos|nbsp);/, (_, name) => ENTITIES[name as keyof typeof ENTITIES]],
    [/&#(\d{1,8});/, (_, digits) => character(digits, 10)],
    [/&#x([\da-f]{1,8});/i, (_, digits) => character(digits, 16)],
  ),
  kindOf([/""/, () => '"']),
  kindOf([/''/, () => "'"]),
  kindOf([/'\\''|'"'"'/, () => "'"], [/'\\!'/, () => '!']),
  // A terminal's sequence cannot be seen and parts words, just as a zero-width space.
  kindOf(
    ...[
      String.raw`[\]PX^_](?:(?!${ESC})[^\n])*?(?:\x07|#007|${ESC}\\)`,
      String.raw`\[[0-?]*[ -/]*[@-~]`,
      String.raw`(?!\[)[ -/]*[0-~]`,
    ].map((sequence): Rule => [new RegExp(ESC + sequence), () => '\u200b']),
  ),
];

export function asItStands(text: string): Reading {
  const starts = Array.from({ length: text.length }, (_, index) => index);
  return { text, starts, ends: starts.map((start) => start + 1) };
}

export function undo({ text, starts, ends }: Reading, kind: Kind): Reading {
  const result: Reading = { text: '', starts: [], ends: [] };
  for (let index = 0; index < text.length; ) {
    const isOpener = '\\%+&"\'\x1b#'.includes(text[index]);
    const found = isOpener ? kind(text.slice(index).replaceAll('\u200b', '')) : undefined;
    const [length, output] = found ?? [1, text[index]];
    // What cannot be seen may lie inside an escape.
    let last = index;
    for (let left = length - 1; left > 0; ) if (text[++last] !== '\u200b') left--;
    result.text += output;
    while (result.starts.length < result.text.length) {
      result.starts.push(starts[index]);
      result.ends.push(ends[last]);
    }
    index = last + 1;
  }
  return result;
}

/** The readings with up to three layers undone, the first of which has none. */
export function referenceReadings(text: string): Reading[] {
  let readings = [asItStands(text)];
  for (let layer = 0; layer < 3; layer++) {
    const all = [...readings, ...readings.flatMap((one) => KINDS.map((kind) => undo(one, kind)))];
    readings = [...new Map(all.map((one) => [`${one.starts} ${one.text}`, one])).values()];
  }
  return readings;
}
