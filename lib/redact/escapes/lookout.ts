import { forgetLastMatch } from '../../host/patterns.ts';
import type { KeyTable } from '../../keys/table.ts';
import { Grams } from './grams.ts';
import {
  BACKSLASH,
  CSV_QUOTES,
  ENTITIES,
  FORM,
  PERCENT,
  SHELL_QUOTES,
  SQL_QUOTES,
  TERMINAL,
} from './kinds.ts';
import { OPENINGS, type Opening, Sieve } from './sieve.ts';

/**
 * The kinds that matter only if some key has a certain character, or that may lie on top of those. An
 * opening with U+200B is that of a quote with something invisible inside it.
 */
const NARROW_KINDS = [
  { characters: ' ', kinds: [FORM], openings: ['+'] },
  { characters: '"', kinds: [CSV_QUOTES], openings: ['""', '"\u200b'] },
  {
    characters: "'!",
    kinds: [SQL_QUOTES, SHELL_QUOTES, CSV_QUOTES],
    openings: ["''", `'"`, "'\\", "'\u200b"],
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
  readonly kinds = new Set([BACKSLASH, PERCENT, ENTITIES, TERMINAL]);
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
      if (![...narrow.characters].some((character) => key.includes(character))) continue;
      for (const kind of narrow.kinds) this.kinds.add(kind);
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
    const isAbsent = ({ text }: Opening): boolean =>
      buffer?.includes(text) === false && bytes.at(-1) !== text.charCodeAt(0);
    return this.#openings.every(isAbsent);
  }

  sieveOf(text: string, isLast: boolean): Sieve {
    return new Sieve(text, isLast, this.grams, this.#openings);
  }
}
