// Runs a finder, which takes a string and returns all that it finds, over any text. A long one is cut
// into parts, just as a stream is, so that memory stays small and an early answer costs little.

import { Decoded } from '../../strings/decoded.ts';
import { checkLength, sequenceBoundary } from '../../strings/utf8.ts';
import { isLead } from '../../strings/utf16.ts';
import { type Cursor, type Match, shift, type Text } from '../match.ts';
import type { WordEdges, WordRule } from '../matcher/words.ts';
import type { Search } from '../streams/windows.ts';
import { notUtf8 } from '../texts/malformed.ts';
import { contextBefore, type Surroundings } from '../texts/surroundings.ts';
import type { Keys } from './keys.ts';

/** A chunk of a file, with room for what was held back. */
export const PART_LENGTH = 80_000;

/** The most bytes of UTF-8 that one unit takes. */
const BYTES_PER_UNIT = 3;

export interface Part {
  readonly text: string;
  /** Where the search starts. What comes before is context. */
  readonly from: number;
  /** Unless it is, more text may follow. */
  readonly isLast: boolean;
  readonly words: WordEdges;
}

export interface Findings {
  /** In the order of their starts. They may overlap. */
  readonly occurrences: readonly Match[];
  /** More text can change nothing that starts before this. */
  readonly settled: number;
  /** Stretches that matter to what follows them, and are understood only if read from their start. */
  readonly spans: readonly Match[];
}

export interface Finder {
  readonly words: WordRule;
  readonly skipsMalformed: boolean;
  /** How many units before `from` it may look at. */
  readonly context: number;
  /** While it has these, they find all that it would. It never gets them back. */
  readonly keys: Keys | undefined;
  /** A quick test. If it holds, a whole text has no occurrence. */
  passes(text: string): boolean;
  find(part: Part): Findings;
}

const firstStart = (spans: readonly Match[], limit: number): number =>
  spans.reduce((first, { start }) => Math.min(first, start), limit);

/** The search of one text, or of the windows of one stream. Its offsets count in the current window. */
export class PartSearch implements Search {
  readonly words: WordRule;
  readonly #finder: Finder;
  /** The occurrences that start before this have been found. */
  #settled = 0;
  #spans: Match[] = [];

  constructor(finder: Finder) {
    this.words = finder.words;
    this.#finder = finder;
  }

  scan(text: Text, around: Surroundings, offset: number): Cursor {
    const { keys } = this.#finder;
    if (keys !== undefined) return keys.search.scan(text, around, offset);
    const occurrences = this.#occurrencesIn(text, around, offset);
    const cursor = {
      settled: this.#settled,
      next: (): Match | undefined => {
        try {
          return occurrences.next().value;
        } finally {
          cursor.settled = this.#settled;
        }
      },
    };
    return cursor;
  }

  resume(text: Text, settled: number): number {
    this.#settled = settled;
    const spans = this.#nearSpans(text);
    const kept = this.#contextStart(text, firstStart(spans, settled));
    this.#settled -= kept;
    this.#spans = spans.map((span) => shift(span, -kept));
    return kept;
  }

  *#occurrencesIn(text: Text, around: Surroundings, offset: number): Generator<Match, undefined> {
    const isString = typeof text === 'string';
    const { length } = text;
    let wanted = 0;
    do {
      if (!isString) checkLength(text, length);
      const near = this.#nearSpans(text);
      const from = firstStart(near, this.#settled);
      // Those from there on are found again. Those before matter only if `resume` may go back.
      this.#spans = around.isLast ? [] : this.#spans.filter(({ start }) => start < from);
      // What was left open is read again, so it must be a small part of the next.
      wanted = Math.min(wanted + Math.max(PART_LENGTH, wanted - from), length);
      const isEnd = around.isLast && wanted === length;
      const end = isEnd || isString ? wanted : sequenceBoundary(text, wanted, from);
      const whole = new Decoded(text, this.#contextStart(text, from), end);
      const part = this.#finder.skipsMalformed ? whole : whole.wellFormed();
      const before = contextBefore(this.words, text, part.start, 0, around.before);
      yield* this.#read(part, part.indexOf(from), isEnd && part === whole, before);
      if (part !== whole) throw notUtf8(text as Uint8Array, part.end, offset);
    } while (wanted < length);
  }

  *#read(part: Decoded, from: number, isLast: boolean, before: string): Generator<Match> {
    const { string } = part;
    // A lead surrogate may find its trail in the next part.
    const endsInLead = !isLast && isLead(string.charCodeAt(string.length - 1));
    const text = endsInLead ? string.slice(0, -1) : string;
    const words = this.words.edgesOf(before + text, before.length);
    const { occurrences, settled, spans } = this.#finder.find({ text, from, isLast, words });
    const inWindow = (match: Match): Match => ({
      ...match,
      start: part.offsetOf(match.start),
      end: part.offsetOf(match.end),
    });

    for (const occurrence of occurrences) {
      if (occurrence.start >= settled) break;
      const match = inWindow(occurrence);
      if (match.start >= this.#settled) yield match;
    }
    for (const span of spans) this.#spans.push(inWindow(span));
    this.#settled = Math.max(this.#settled, part.offsetOf(settled));
  }

  /** The spans that start in the settled text, and matter to what follows it. */
  #nearSpans(text: Text): Match[] {
    const floor = this.#contextStart(text, this.#settled);
    return this.#spans.filter(({ start, end }) => start < this.#settled && end > floor);
  }

  #contextStart(text: Text, from: number): number {
    const { context } = this.#finder;
    if (typeof text === 'string') return Math.max(0, from - context);
    return sequenceBoundary(text, Math.max(0, from - context * BYTES_PER_UNIT), 0);
  }
}
