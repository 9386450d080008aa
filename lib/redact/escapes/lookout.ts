import { forgetLastMatch } from '../../host/patterns.ts';
import type { KeyTable } from '../../keys/table.ts';
import { Grams } from './grams.ts';
import * as kinds from './kinds.ts';
import type { Kind } from './reader.ts';
import { OPENINGS, type Opening, Sieve } from './sieve.ts';

/** The kinds that give just one character, which matter only if some key has it. */
const NARROW_KINDS = [
  { character: ' ', kinds: [kinds.FORM], openings: ['+'] },
  { character: '"', kinds: [kinds.CSV_QUOTES], openings: ['""', '"\u200b'] },
  {
    character: "'",
    kinds: [kinds.SQL_QUOTES, kinds.SHELL_QUOTES],
    openings: ["''", `'"`, "'\u200b"],
  },
];

/** Up to this length, one pass of a pattern beats a search for each opening. */
const SHORT_LENGTH = 256;

/** Fewer than these are decoded sooner than they are searched for each opening. */
const FEWEST_BYTES_SEARCHED = 2048;

/** The pattern for the first unit of any of `openings`. */
function patternOf(openings: readonly Opening[]): RegExp {
  return new RegExp(`[${openings.map(({ text }) => `\\${text[0]}`).join('')}]`);
}

/** What it takes to look for some keys through escapes. */
export class Lookout {
  readonly grams: Grams;
  /** Those that could be part of a key. */
  readonly kinds: Kind[] = [kinds.BACKSLASH, kinds.PERCENT, kinds.ENTITIES, kinds.TERMINAL];
  readonly #openings: Opening[] = [...OPENINGS];
  #anyOpening = patternOf(OPENINGS);
  #unused = NARROW_KINDS;

  /** It is made for keys of about `size` units in all. */
  constructor(size: number, table: KeyTable) {
    this.grams = new Grams(size, table);
  }

  add(key: string): void {
    this.grams.add(key);
    for (const narrow of this.#unused) {
      if (!key.includes(narrow.character)) continue;
      this.kinds.push(...narrow.kinds);
      this.#openings.push(...narrow.openings.map((text) => ({ text })));
      this.#anyOpening = patternOf(this.#openings);
      this.#unused = this.#unused.filter((other) => other !== narrow);
    }
  }

  /** Whether it is sure that no escape in the whole of `text` has to do with a key. */
  clears(text: string): boolean {
    if (text.length <= SHORT_LENGTH) {
      if (!this.#anyOpening.test(text)) return true;
      forgetLastMatch();
    }
    return this.sieveOf(text, true).next(0) === undefined;
  }

  /** Whether it is sure that `bytes` have no escape. Where Node can search them, that saves decoding. */
  rulesOut(bytes: Uint8Array): boolean {
    if (bytes.length < FEWEST_BYTES_SEARCHED) return false;
    const buffer = globalThis.Buffer?.from(bytes.buffer, bytes.byteOffset, bytes.length);
    return this.#openings.every(({ text }) => buffer?.includes(text) === false);
  }

  sieveOf(text: string, isLast: boolean): Sieve {
    return new Sieve(text, isLast, this.grams, this.#openings);
  }
}
