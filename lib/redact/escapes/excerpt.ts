// The exact search through escapes: make every reading of a stretch of text, and search each.

import { SPACE } from '../../keys/joining.ts';
import { keyOf } from '../../keys/key.ts';
import type { KeyTable } from '../../keys/table.ts';
import { type ListMatch, type Match, shift } from '../../search/match.ts';
import type { Matcher } from '../../search/matcher/matcher.ts';
import { scanPiece } from '../../search/matcher/scan.ts';
import { isLead, previousCodePoint } from '../../strings/utf16.ts';
import type { TermList } from '../term-list.ts';
import { STRICT_WORDS } from '../words.ts';
import type { Lookout } from './lookout.ts';
import { commonBoundary, type Reading, readingsOf } from './reading.ts';

/** How many units of marks and invisible characters before a term are sure to be looked past. */
export const WORD_CONTEXT = 16;

/**
 * What follows an excerpt. If it is 'at hand', the grams say how much is settled. That is quick, but
 * leaves more to be read again than the matcher's exact answer does.
 */
export type Sequel = 'none' | 'at hand' | 'unknown';

/** What an excerpt holds, by its own offsets. */
export interface Findings {
  /** In the order of their starts, all of which lie before `settled`. */
  readonly occurrences: Match[];
  /** No other occurrence starts before this, whatever text follows. */
  readonly settled: number;
  /** Where the readings must start again, to find those others. */
  readonly restart: number;
}

/**
 * The text of an occurrence up to the first escape in it, if it has one. That escape may lie just
 * before it, since white space at the start of a key does not count.
 */
function plainStart(original: string, reading: Reading, { start, end }: Match): string | undefined {
  for (let index = Math.max(0, start - 1); index < end; index++) {
    const source = original.slice(reading.offsetOf(index), reading.offsetOf(index + 1));
    if (source !== reading.text[index]) return reading.text.slice(start, index);
  }
  return undefined;
}

/** Where in the original the context starts that an occurrence at `offset` depends on. */
function contextStart(reading: Reading, offset: number, table: KeyTable): number {
  const { text } = reading;
  let index = reading.indexAt(offset);
  const floor = Math.max(0, index - WORD_CONTEXT);
  while (index > floor) {
    index = previousCodePoint(text, index);
    if (!STRICT_WORDS.looksPast(text, index) && table.joiningAt(text, index) <= SPACE) break;
  }
  return reading.offsetOf(index);
}

/** Finds the occurrences that start at `from` or later. */
export function searchExcerpt(
  list: TermList,
  { kinds, grams }: Lookout,
  excerpt: string,
  from: number,
  sequel: Sequel,
): Findings {
  const readings = readingsOf(excerpt, kinds, sequel === 'none');
  const isLast = sequel !== 'unknown';
  const found: Match[] = [];
  let settled = excerpt.length;

  for (const reading of readings) {
    const first = reading.indexAt(from);
    if (sequel === 'at hand') {
      const reach = grams.reachBefore(reading.text, reading.text.length, first);
      settled = Math.min(settled, reading.offsetOf(reach));
    }
    // What the text has as it stands is found anyway.
    if (isLast && reading === readings[0]) continue;

    // A lead surrogate may find its trail in what follows.
    const endsInLead = !isLast && isLead(reading.text.charCodeAt(reading.text.length - 1));
    const text = endsInLead ? reading.text.slice(0, -1) : reading.text;
    const words = list.rules.words && STRICT_WORDS.edgesOf(text, first);
    const piece = { text: text.slice(first), isLast, words };
    const search = (matcher: Matcher, counts?: (match: ListMatch) => boolean): void => {
      const matches = scanPiece(matcher, piece);
      for (let match = matches.next(); match !== undefined; match = matches.next()) {
        shift(match, first);
        if (counts?.(match as ListMatch) === false) continue;
        found.push({ start: reading.offsetOf(match.start), end: reading.offsetOf(match.end) });
      }
      settled = Math.min(settled, reading.offsetOf(first + matches.settled));
    };
    for (const { matcher, misreadingMatcher, misreadings } of list.batches) {
      search(matcher);
      if (misreadingMatcher === undefined) continue;
      // Only the term's own start makes `aA"` a reading of `a%41"`: it is in `a%41%22`, not in `aA%22`.
      search(misreadingMatcher, (match) => {
        const plain = plainStart(excerpt, reading, match);
        return (
          plain !== undefined &&
          misreadings[match.needle].termKey.startsWith(keyOf(plain, list.table))
        );
      });
    }
  }
  settled = Math.max(settled, from);

  const starts = readings.map((reading) => contextStart(reading, settled, list.table));
  return {
    occurrences: found.filter(({ start }) => start < settled).sort((a, b) => a.start - b.start),
    settled,
    restart: commonBoundary(readings, Math.min(settled, ...starts)),
  };
}
