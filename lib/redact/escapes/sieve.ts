// Making and searching readings is slow, and nearly every escape in a log is far from any term. The
// sieve shows that cheaply: a term that an escape is part of, or next to, has a gram that the escape
// is part of or next to. An escape that it clears is not looked at again, so it doubts whatever it
// cannot follow: a second layer, two kinds side by side, or an escape that a chunk has cut.

import { codePointAt, isLead, unitAt, unitCount } from '../../strings/utf16.ts';
import { GRAM_LENGTH, type Grams, IN_A_KEY } from './grams.ts';
import { BACKSLASH, ENTITIES, PERCENT, TERMINAL } from './kinds.ts';
import { type Kind, NONE, Reader } from './reader.ts';

/** The sieve clears no escape that is longer than this. */
export const LONGEST_CLEARED = 24;

/** Escapes that crowd together for longer than this are read in bulk instead. */
const LONGEST_WALK = 2048;

/** How the escapes of one sort begin. Quotes and `+` need no kind, as undoing them changes no letter. */
export interface Opening {
  readonly text: string;
  readonly kind?: Kind;
}

/** Those of the kinds that change letters. */
export const OPENINGS: readonly Opening[] = [BACKSLASH, PERCENT, ENTITIES, TERMINAL].flatMap(
  (kind) => [...kind.openers].map((text) => ({ text, kind })),
);

const KINDS = Array.from(
  { length: 0x80 },
  (_, unit) => OPENINGS.find(({ text }) => text.charCodeAt(0) === unit)?.kind,
);

const kindOf = (opener: number): Kind | undefined => (opener < 0x80 ? KINDS[opener] : undefined);

/** Stands for the code point of an escape that another layer, or more text, may make something else of. */
const TANGLED = -2;

/** A stretch that has to be read. */
export interface Doubt {
  readonly start: number;
  readonly end: number;
}

const NO_DOUBT: Doubt = { start: Number.POSITIVE_INFINITY, end: Number.POSITIVE_INFINITY };

/** Whether the opener at `index` begins an escape, or might once another has been undone. */
function mayOpen(text: string, index: number, kind: Kind): boolean {
  const reader = new Reader(text);
  if (reader.read(kind, index) !== NONE || reader.seen > text.length) return true;
  for (let at = index + 1; at < reader.seen; at++) if (kindOf(unitAt(text, at))) return true;
  return false;
}

/** Finds the escapes of one text that may have to do with a key. */
export class Sieve {
  readonly #text: string;
  readonly #isLast: boolean;
  readonly #grams: Grams;
  readonly #openings: readonly Opening[];
  readonly #reader: Reader;
  /** The next doubt of each opening. */
  readonly #doubts: Doubt[] = [];

  constructor(text: string, isLast: boolean, grams: Grams, openings: readonly Opening[]) {
    this.#text = text;
    this.#isLast = isLast;
    this.#grams = grams;
    this.#openings = openings;
    this.#reader = new Reader(text);
  }

  /** The first doubt in the text from `floor` on. Each call must give a floor as late as the last. */
  next(floor: number): Doubt | undefined {
    let first = NO_DOUBT;
    for (let at = 0; at < this.#openings.length; at++) {
      if (at === this.#doubts.length || this.#doubts[at].start < floor) {
        this.#doubts[at] = this.#firstDoubt(this.#openings[at], floor);
      }
      if (this.#doubts[at].start < first.start) first = this.#doubts[at];
    }
    return first === NO_DOUBT ? undefined : first;
  }

  #firstDoubt(opening: Opening, floor: number): Doubt {
    const text = this.#text;
    // Looking for one unit is several times as quick as looking for two.
    for (let from = text.indexOf(opening.text[0], floor); from >= 0; ) {
      const start = text.indexOf(opening.text, from);
      if (start < 0) break;
      from = this.#walk(opening, start, floor);
      if (from < 0) return { start, end: -from };
    }
    const isCut = !this.#isLast && opening.text.length > 1 && text.endsWith(opening.text[0]);
    return isCut && floor < text.length ? { start: text.length - 1, end: text.length } : NO_DOUBT;
  }

  /**
   * Walks from an escape until a whole gram has passed without another of its sort, and undoes those
   * on the way. Returns how far it got, negated if it has met a gram of a key or anything in doubt.
   */
  #walk({ text: opening, kind: own }: Opening, start: number, floor: number): number {
    const text = this.#text;
    let escaped = own === undefined ? NONE : this.#escapeAt(start, own);
    if (own !== undefined && escaped === NONE) return start + 1;

    const initial = unitAt(opening, 0);
    let gram = this.#grams.before(text, start, floor);
    let hasChangedLetters = false;
    let index = start;
    for (let left = GRAM_LENGTH; left > 0 && gram !== IN_A_KEY; ) {
      if (index === text.length) return this.#isLast ? index : -index;
      if (index - start > LONGEST_WALK) return -index;
      let codePoint = unitAt(text, index);
      if (isLead(codePoint)) codePoint = codePointAt(text, index);
      const kind = kindOf(codePoint);
      if (index > start) escaped = kind === undefined ? NONE : this.#escapeAt(index, kind);
      if (escaped === TANGLED) return -(index + 1);

      let isOwn = kind === undefined && codePoint === initial && text.startsWith(opening, index);
      index += unitCount(codePoint);
      if (escaped !== NONE) {
        const changesLetters = kind !== BACKSLASH || escaped !== unitAt(text, index);
        isOwn = kind === own;
        // There is a reading with both kinds undone, which neither of their walks sees.
        if (!isOwn && changesLetters && hasChangedLetters) return -index;
        if (isOwn) {
          hasChangedLetters ||= changesLetters;
          codePoint = escaped;
          index = this.#reader.index;
        }
      }
      const next = this.#grams.after(gram, codePoint);
      left = isOwn ? GRAM_LENGTH : left - Number(next !== gram);
      gram = next;
    }
    return gram === IN_A_KEY ? -Math.max(index, start + 1) : index;
  }

  /** The code point of the escape at `start`, NONE or TANGLED. */
  #escapeAt(start: number, kind: Kind): number {
    const text = this.#text;
    const reader = this.#reader;
    const codePoint = reader.read(kind, start);
    const end = codePoint === NONE ? start + 1 : reader.index;
    const isCut = !this.#isLast && reader.seen > text.length;
    if (isCut || end - start > LONGEST_CLEARED) return TANGLED;
    // Another escape may lie in it, as in `\%6E`, or begin with what it stands for, as in `%2541`.
    for (let index = start + 1; index < Math.min(reader.seen, text.length); index++) {
      const inner = kindOf(unitAt(text, index));
      if (inner && (inner !== kind || index >= end) && mayOpen(text, index, inner)) return TANGLED;
    }
    const deeper = codePoint === NONE ? undefined : kindOf(codePoint);
    if (deeper === undefined) return codePoint;
    const undone = String.fromCharCode(codePoint) + text.slice(end, end + LONGEST_CLEARED);
    return mayOpen(undone, 0, deeper) ? TANGLED : codePoint;
  }
}
