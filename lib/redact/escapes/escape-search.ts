import type { Cursor, Match, Text } from '../../search/match.ts';
import { sequenceBoundary } from '../../strings/utf8.ts';
import { cursorOver } from '../cursors.ts';
import { Decoded } from '../decoded.ts';
import type { TermList } from '../term-list.ts';
import { searchExcerpt, WORD_CONTEXT } from './excerpt.ts';
import type { Lookout } from './lookout.ts';
import { LONGEST_CLEARED } from './sieve.ts';

/**
 * Where the sieve has cleared the text, readings can start anywhere. They may take half an escape
 * for text, but are right from this many units on, or from three times as many bytes.
 */
const RUN_UP = LONGEST_CLEARED + WORD_CONTEXT;

/** An excerpt goes this far past a doubt, and further for as long as the doubts keep coming. */
const SHORTEST_EXCERPT = 32;
const LONGEST_EXCERPT = 1 << 13;

/** Bytes are decoded this many at a time. */
const PART_LENGTH = 1 << 17;

/**
 * Finds the occurrences that take an escape to read, in one text or the windows of one stream. The
 * sieve passes over most escapes, and an excerpt is searched around each of the others.
 */
export class EscapeSearch {
  readonly #list: TermList;
  /** Those that the windows have not left behind yet, in order. Offsets count in the whole stream. */
  #found: Match[] = [];
  /** All that start before this are found. */
  #from = 0;
  /** Where the readings must start, to find the others. */
  #floor = 0;
  /** Any that is still to be found and starts before this is under way in the text as it stands. */
  #settled = 0;

  constructor(list: TermList) {
    this.#list = list;
  }

  /** The occurrences in a window, which starts at `offset` in the stream. */
  scan(lookout: Lookout, text: Text, isLast: boolean, offset: number): Cursor {
    for (let end = 0, isOver = false; !isOver; ) {
      const start = this.#floor - offset;
      const wanted =
        typeof text === 'string' ? text.length : end + Math.max(PART_LENGTH, end - start);
      isOver = wanted >= text.length;
      end = Math.min(wanted, text.length);
      if (typeof text !== 'string' && !(isOver && isLast)) end = sequenceBoundary(text, end, start);
      let part = new Decoded(text, start, end);
      // The search of the text as it stands will throw there, and nothing after that may count.
      const fault = this.#list.rules.skipsMalformed ? end : part.fault;
      if (fault < end) part = new Decoded(text, start, fault);
      this.#read(lookout, part, isLast && isOver && fault === end, offset);
      if (fault < end) break;
    }
    return cursorOver(this.#found, (place) => place - offset, this.#settled - offset);
  }

  /** Told that a window is settled up to `settled`, it says where in that the next one must start. */
  resume(text: Text, settled: number, offset: number): number {
    this.#found = this.#found.filter(({ start }) => start >= offset + settled);
    if (offset + settled > this.#from) {
      this.#from = offset + settled;
      const floor =
        typeof text === 'string'
          ? settled - RUN_UP
          : sequenceBoundary(text, Math.max(0, settled - 3 * RUN_UP), 0);
      this.#floor = Math.max(this.#floor, offset + floor);
    }
    return this.#floor - offset;
  }

  /** `part` starts at the floor. */
  #read(lookout: Lookout, part: Decoded, isLast: boolean, offset: number): void {
    const { string } = part;
    const sieve = lookout.sieveOf(string, isLast);
    const inStream = (index: number): number => offset + part.offsetOf(index);
    let floor = 0;
    let from = part.indexOf(this.#from - offset);
    let end = 0;
    let size = SHORTEST_EXCERPT;
    let settled = string.length;

    for (let isOver = false; !isOver; ) {
      const doubt = sieve.next(floor);
      const reach = lookout.grams.reachBefore(string, doubt?.start ?? string.length, from);
      if (reach > from) [from, floor] = [reach, Math.max(floor, reach - RUN_UP)];
      if (doubt === undefined) break;

      size = doubt.start < end + size ? Math.min(2 * size, LONGEST_EXCERPT) : SHORTEST_EXCERPT;
      // What was left open is read again, so it must be a small part of the next excerpt.
      end = Math.min(Math.max(end, doubt.end) + Math.max(size, end - floor), string.length);
      isOver = end === string.length;
      const excerpt = string.slice(floor, end);
      const sequel = isOver ? (isLast ? 'none' : 'unknown') : 'known';
      const findings = searchExcerpt(this.#list, lookout, excerpt, from - floor, sequel);
      for (const match of findings.occurrences) {
        this.#found.push({
          start: inStream(floor + match.start),
          end: inStream(floor + match.end),
        });
      }
      [from, floor] = [floor + findings.settled, floor + findings.restart];
      if (isOver) settled = from;
    }
    [this.#floor, this.#from, this.#settled] = [floor, from, settled].map(inStream);
  }
}
