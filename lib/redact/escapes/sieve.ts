// Making and searching readings is slow, and nearly every escape in a log is far from any term. The
// sieve shows that cheaply: a term that an escape is part of, or next to, has a gram that the escape
// is part of or next to. It never clears an escape that matters, so it affects only speed.

import { codePointAt, isLead, isSurrogate, unitAt, unitCount } from '../../strings/utf16.ts';
import { BLANK, GRAM_LENGTH, type Grams, rolled } from './grams.ts';
import { BACKSLASH, ENTITIES, PERCENT, TERMINAL } from './kinds.ts';
import { type Kind, NONE, Reader } from './reader.ts';

/** The sieve clears no escape that is longer than this. */
export const LONGEST_CLEARED = 24;

/** Escapes that crowd together for longer than this are read in bulk instead. */
const LONGEST_WALK = 2048;

/** How the escapes of one sort begin. Without a kind, undoing them changes no letter. */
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
  /** Where the last walk stopped. */
  #reached = 0;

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
    for (let from = text.indexOf(opening.text[0], floor); from >= 0; from = this.#reached) {
      const start = text.indexOf(opening.text, from);
      if (start < 0) break;
      if (!this.#clears(opening, start, floor)) return { start, end: this.#reached };
    }
    return NO_DOUBT;
  }

  /**
   * Walks from an escape until a whole gram has passed without another of its sort, and undoes those
   * on the way. Returns false if it meets a gram of a key, or anything that takes a second layer.
   */
  #clears({ text: opening, kind: own }: Opening, start: number, floor: number): boolean {
    const text = this.#text;
    this.#reached = start + 1;
    let escaped = own === undefined ? TANGLED : this.#escapeAt(start, own);
    if (escaped === NONE) return true;

    const grams = this.#grams;
    const { ascii } = grams;
    const initial = unitAt(opening, 0);
    const limit = Math.min(text.length, start + LONGEST_WALK);
    let gram = grams.before(text, start, floor);
    let hasChanged = false;
    let index = start;
    let left = GRAM_LENGTH;
    let isClear = !grams.hasEndOf(gram);

    while (isClear && left > 0 && index < limit) {
      let codePoint = unitAt(text, index);
      let end = index + 1;
      let isOwn = false;
      const kind = kindOf(codePoint);
      if (kind !== undefined) {
        if (index > start) escaped = this.#escapeAt(index, kind);
        const changes = escaped !== NONE && (kind !== BACKSLASH || escaped !== unitAt(text, end));
        isOwn = kind === own && escaped !== NONE;
        isClear = escaped !== TANGLED && (isOwn || !hasChanged || !changes);
        if (isOwn && isClear) {
          codePoint = escaped;
          end = this.#reader.index;
        }
        hasChanged ||= isOwn && changes;
      } else if (codePoint === initial) {
        isOwn = text.startsWith(opening, index);
      } else if (isLead(codePoint)) {
        codePoint = codePointAt(text, index);
        end = index + unitCount(codePoint);
      }
      index = end;

      if (codePoint >= 0x80) {
        // Half a pair may be part of any code point.
        isClear &&= !isSurrogate(codePoint);
        for (const digest of grams.digestsOf(codePoint)) {
          gram = rolled(gram, digest);
          isClear &&= !grams.hasEndOf(gram);
          left--;
        }
      } else if (ascii[codePoint] !== BLANK) {
        gram = rolled(gram, ascii[codePoint]);
        isClear &&= !grams.hasEndOf(gram);
        left--;
      }
      if (isOwn) left = GRAM_LENGTH;
    }
    this.#reached = Math.max(index, start + 1);
    return isClear && (left <= 0 || (this.#isLast && index === text.length));
  }

  /** The code point of the escape at `start`, NONE or TANGLED. */
  #escapeAt(start: number, kind: Kind): number {
    const text = this.#text;
    const reader = this.#reader;
    const codePoint = reader.read(kind, start);
    const end = codePoint === NONE ? start + 1 : reader.index;
    if (end - start > LONGEST_CLEARED || (!this.#isLast && reader.seen > text.length))
      return TANGLED;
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
