// The exact search through escapes: make every reading of a stretch of text, and search each.

import { keyOf } from '../../keys/key.ts';
import { type ListMatch, type Match, shift } from '../../search/match.ts';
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
 * Whether an occurrence of a misreading may be its term. It must be the term as it stands up to the
 * first escape, or else a plain `aA"` would pass for `a%41"`. That escape may lie just before it, since
 * white space at the start of a key does not count.
 */
function isMisread(list: TermList, original: string, reading: Reading, match: ListMatch): boolean {
  const { text } = reading;
  for (let index = Math.max(0, match.start - 1); index < match.end; index++) {
    const source = original.slice(reading.offsetOf(index), reading.offsetOf(index + 1));
    if (source === text[index]) continue;
    const plain = keyOf(text.slice(match.start, index), list.table);
    return list.misreadings[match.needle].termKey.startsWith(plain);
  }
  return false;
}

/** Where in the original the context starts that an occurrence at `offset` depends on. */
function contextStart(reading: Reading, offset: number): number {
  let index = reading.indexAt(offset);
  const floor = Math.max(0, index - WORD_CONTEXT);
  while (index > floor) {
    index = previousCodePoint(reading.text, index);
    if (!STRICT_WORDS.looksPast(reading.text, index)) break;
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
  const { matchers, misreadingMatcher } = list;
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
    for (const matcher of misreadingMatcher ? [...matchers, misreadingMatcher] : matchers) {
      const matches = scanPiece(matcher, { text: text.slice(first), isLast, words });
      for (let match = matches.next(); match !== undefined; match = matches.next()) {
        const { start, end } = shift(match, first);
        if (
          matcher !== misreadingMatcher ||
          isMisread(list, excerpt, reading, match as ListMatch)
        ) {
          found.push({ start: reading.offsetOf(start), end: reading.offsetOf(end) });
        }
      }
      settled = Math.min(settled, reading.offsetOf(first + matches.settled));
    }
  }
  settled = Math.max(settled, from);

  const starts = readings.map((reading) => contextStart(reading, settled));
  return {
    occurrences: found.filter(({ start }) => start < settled).sort((a, b) => a.start - b.start),
    settled,
    restart: commonBoundary(readings, Math.min(settled, ...starts)),
  };
}
