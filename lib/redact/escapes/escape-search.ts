import { type Cursor, type Match, shift, type Text } from '../../search/match.ts';
import { sequenceBoundary } from '../../strings/utf8.ts';
import { Decoded } from '../decoded.ts';
import type { TermList } from '../term-list.ts';
import { type Sequel, searchExcerpt, WORD_CONTEXT } from './excerpt.ts';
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

/** Bytes are decoded this many at a time: a chunk of a file, with room for what was held back. */
const PART_LENGTH = 80_000;

/**
 * Finds the occurrences that take an escape to read, in one text or the windows of one stream. The
 * sieve passes over most escapes, and an excerpt is searched around each of the others.
 *
 *     ...user=ann&key=hun%74er2&page=2...
 *        ^floor   ^from  ^doubt     ^end
 *
 * The excerpt runs from `floor` to `end`, and only what starts at `from` or later counts. Its search
 * moves both of them on. The fields hold these as offsets in the stream, between parts and windows.
 */
export class EscapeSearch {
  readonly #list: TermList;
  /** Those that the windows have not left behind yet, in order. Offsets count in the whole stream. */
  #found: Match[] = [];
  /** All that start before this have been found. */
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
    // The last window may be a whole text, and is read only as far as it is asked.
    const unread = this.#occurrencesIn(lookout, text, isLast, offset);
    if (!isLast) for (const match of unread) this.#found.push(match);
    let index = 0;
    const cursor = {
      settled: 0,
      next: (): Match | undefined => {
        const match = this.#found.at(index++) ?? unread.next().value;
        cursor.settled = this.#settled - offset;
        return match && shift({ ...match }, -offset);
      },
    };
    return cursor;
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

  *#occurrencesIn(
    lookout: Lookout,
    text: Text,
    isLast: boolean,
    offset: number,
  ): Generator<Match, undefined> {
    if (typeof text === 'string') {
      yield* this.#read(
        lookout,
        new Decoded(text, this.#floor - offset, text.length),
        isLast,
        offset,
      );
      return;
    }
    if (lookout.rulesOut(text)) {
      this.#settled = offset + text.length;
      return;
    }
    for (let wanted = 0; wanted < text.length; ) {
      const start = this.#floor - offset;
      wanted = Math.min(wanted + Math.max(PART_LENGTH, wanted - start), text.length);
      const isEnd = isLast && wanted === text.length;
      const end = isEnd ? wanted : sequenceBoundary(text, wanted, start);
      const part = new Decoded(text, start, end);
      // The search of the text as it stands will throw at a fault, and nothing after that may count.
      const fault = this.#list.rules.skipsMalformed ? end : part.fault;
      if (fault < end) {
        yield* this.#read(lookout, new Decoded(text, start, fault), false, offset);
        return;
      }
      yield* this.#read(lookout, part, isEnd, offset);
    }
  }

  /** `part` starts at the floor. */
  *#read(lookout: Lookout, part: Decoded, isLast: boolean, offset: number): Generator<Match> {
    const { string } = part;
    const sieve = lookout.sieveOf(string, isLast);
    const inStream = (index: number): number => offset + part.offsetOf(index);
    let floor = 0;
    let from = part.indexOf(this.#from - offset);
    let end = 0;
    let size = SHORTEST_EXCERPT;

    while (end < string.length) {
      const doubt = sieve.next(floor);
      const reach = lookout.grams.reachBefore(string, doubt?.start ?? string.length, from);
      if (reach > from) [from, floor] = [reach, Math.max(floor, reach - RUN_UP)];
      if (doubt === undefined) break;

      size = doubt.start < end + size ? Math.min(2 * size, LONGEST_EXCERPT) : SHORTEST_EXCERPT;
      // What was left open is read again, so it must be a small part of the next excerpt.
      end = Math.min(Math.max(end, doubt.end) + Math.max(size, end - floor), string.length);
      let sequel: Sequel = isLast ? 'none' : 'unknown';
      if (end < string.length) sequel = end - floor < LONGEST_EXCERPT ? 'at hand' : 'unknown';
      const findings = searchExcerpt(
        this.#list,
        lookout,
        string.slice(floor, end),
        from - floor,
        sequel,
      );
      for (const match of findings.occurrences) {
        yield { start: inStream(floor + match.start), end: inStream(floor + match.end) };
      }
      [from, floor] = [floor + findings.settled, floor + findings.restart];
    }
    const settled = end === string.length ? from : string.length;
    [this.#floor, this.#from, this.#settled] = [floor, from, settled].map(inStream);
  }
}
