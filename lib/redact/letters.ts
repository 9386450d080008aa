// What is compared of a text. Its *units* are those of its key without the marks, so that the units of a
// text are those of its code points, joined. Its *letters* are its units without the punctuation.

import { backend } from '../backend/index.ts';
import { decomposed } from '../keys/base-letters.ts';
import { type Joining, STANDS_ALONE } from '../keys/joining.ts';
import type { KeyTable } from '../keys/table.ts';
import { isSurrogate, unitAt } from '../strings/utf16.ts';
import { LETTER_OPENERS } from './escapes/grammar.ts';

/** The bits of an entry, as native/redact/stops.h has them. An entry of 0 says nothing. */
export const NO_LETTER = 1;
export const DIGESTS = 0xffffff;
export const OPENER = 1 << 24;

/** From here on a script has too many letters for one byte to tell them apart. */
const FIRST_IDEOGRAPH = 0x2e80;

/** `%`, `&` and `#` count, so that an escape that is left as it stands ends most threads at once. */
const ASCII_LETTERS = Uint8Array.from({ length: 0xa0 }, (_, unit) =>
  Number(/[a-z\d%&#]/i.test(String.fromCharCode(unit))),
);

export const isLetter = (unit: number): boolean => unit >= 0xa0 || ASCII_LETTERS[unit] === 1;

/** The one or two bytes that a letter is hashed as, from the lowest. Each is above NO_LETTER. */
export function digestsOf(letter: number): number {
  if (letter < 0x80) return letter;
  if (letter < FIRST_IDEOGRAPH) return 0x80 | (letter & 0x7f);
  return Math.max(letter & 0xff, 2) | (letter & 0xff00);
}

/** What there is to know of one code point. */
export interface Sign {
  readonly codePoint: number;
  readonly units: string;
  readonly joining: Joining;
}

/** The signs under one key, each made when it is first met. */
export class Alphabet {
  readonly table: KeyTable;
  /** For the hot loops: the digests of each code unit, and whether it can open an escape. */
  readonly entries = new Int32Array(0x10000);
  readonly #ascii: Sign[] = [];
  readonly #others = new Map<number, Sign>();
  readonly #openers: string;

  constructor(table: KeyTable, readsEscapes: boolean) {
    this.table = table;
    this.#openers = readsEscapes ? LETTER_OPENERS : '';
    for (let unit = 0; unit < 0x80; unit++) this.#ascii.push(this.#load(unit));
  }

  signOf(codePoint: number): Sign {
    if (codePoint < 0x80) return this.#ascii[codePoint];
    return this.#others.get(codePoint) ?? this.#load(codePoint);
  }

  /** Whether `key` starts with what joins the character before it, as a mark does. */
  startsWithJoiner(key = ''): boolean {
    return this.table.joiningAt(key, 0) !== STANDS_ALONE;
  }

  /** The units of a key. */
  unitsOf(key: string): string {
    if (!/[^\0-\x7f]/.test(key)) return key;
    const units = [...key].map(withoutMarks).join('');
    return this.table.isSearch ? units.replace(/ {2,}/g, ' ') : units;
  }

  #load(codePoint: number): Sign {
    const units = withoutMarks(this.table.keyOf(codePoint));
    const sign = { codePoint, units, joining: this.table.joiningOf(codePoint) };
    if (codePoint >= 0x80) this.#others.set(codePoint, sign);
    if (codePoint > 0xffff || isSurrogate(codePoint)) return sign;

    const bytes: number[] = [];
    for (let index = 0; index < units.length; index++) {
      if (!isLetter(unitAt(units, index))) continue;
      for (let rest = digestsOf(unitAt(units, index)); rest > 0; rest >>= 8)
        bytes.push(rest & 0xff);
    }
    const digests = bytes.reduceRight((all, byte) => (all << 8) | byte, 0) || NO_LETTER;
    const opens = this.#openers.includes(String.fromCharCode(codePoint));
    if (bytes.length <= 3) this.entries[codePoint] = opens ? digests | OPENER : digests;
    return sign;
  }
}

function withoutMarks(key: string): string {
  return [...decomposed(key)].filter((part) => !backend.has(part, 'M')).join('');
}

const alphabets = new Map<string, Alphabet>();

export function alphabetOf(table: KeyTable, readsEscapes: boolean): Alphabet {
  const name = `${table.mode} ${readsEscapes}`;
  const alphabet = alphabets.get(name) ?? new Alphabet(table, readsEscapes);
  alphabets.set(name, alphabet);
  return alphabet;
}
