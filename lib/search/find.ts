// The last overload of each function is for two strings: `call`, `bind` and `Parameters` see only that.

import { tableFor } from '../keys/options.ts';
import { includesByTable } from '../keys/regular.ts';
import type { KeyTable } from '../keys/table.ts';
import type { Match, MatchOf, Needles, SearchRange, Text } from './match.ts';
import type { Rules } from './matcher/matcher.ts';
import { rulesOf, type SearchOptions } from './options.ts';
import { keptMatcher, newMatcher, recentMatcher } from './recent.ts';
import { findAllIn, findIn } from './texts/whole.ts';

type FindOptions = SearchOptions & SearchRange;

/**
 * So short a text is read sooner than a needle is prepared. One such call in so many prepares its
 * needle anyway, which soon catches those that come again and again.
 */
const SHORT_TEXT = 64;
const PREPARED_ONE_IN = 127;
let untilPrepared = PREPARED_ONE_IN;

/**
 * The first run of whole characters in `text` that equals `needle` but for case. Its offsets are
 * those of `text` itself, and its length need not be the needle's. `text` may be UTF-8, and `needle`
 * a list.
 *
 * @example
 * caselessFind('İ foo', 'FOO'); // { start: 2, end: 5 }, where lowercasing first gives 3
 * caselessFind('ß', 's'); // undefined: that is only half of a character
 * caselessFind('two bands', ['and', 'BANDS']); // { start: 4, end: 9, needle: 1 }
 */
export function caselessFind<Needle extends Needles = string>(
  text: Text,
  needle: Needle,
  options?: FindOptions,
): MatchOf<Needle> | undefined;
export function caselessFind(
  text: string,
  needle: string,
  options?: FindOptions,
): Match | undefined;
export function caselessFind(
  text: Text,
  needle: Needles,
  options?: FindOptions,
): Match | undefined {
  return findIn(recentMatcher(needle, options), text, options);
}

/**
 * The matches in `text` from left to right, without overlaps, each found when it is asked for. An
 * empty needle matches between every two characters and at both ends, unless it is one of a list.
 */
export function caselessFindAll<Needle extends Needles = string>(
  text: Text,
  needle: Needle,
  options?: FindOptions,
): IterableIterator<MatchOf<Needle>>;
export function caselessFindAll(
  text: string,
  needle: string,
  options?: FindOptions,
): IterableIterator<Match>;
export function caselessFindAll(
  text: Text,
  needle: Needles,
  options?: FindOptions,
): IterableIterator<Match> {
  return findAllIn(recentMatcher(needle, options), text, options);
}

/**
 * Whether there is a match anywhere in `text`.
 *
 * @example
 * rows.filter((row) => caselessIncludes(row.title, query, { normalize: 'search' }));
 */
export function caselessIncludes(text: Text, needle: Needles, options?: SearchOptions): boolean;
export function caselessIncludes(text: string, needle: string, options?: SearchOptions): boolean;
export function caselessIncludes(text: Text, needle: Needles, options?: SearchOptions): boolean {
  const table = tableFor(options);
  const rules = rulesOf(options);
  const matcher = keptMatcher(needle, table, rules);
  if (matcher === undefined) return includesNewNeedle(text, needle, table, rules);
  return findIn(matcher, text) !== undefined;
}

function includesNewNeedle(text: Text, needle: Needles, table: KeyTable, rules: Rules): boolean {
  const isShort = typeof text === 'string' && text.length <= SHORT_TEXT;
  if (isShort && typeof needle === 'string' && rules.words === undefined && --untilPrepared > 0) {
    const answer = includesByTable(text, needle, table);
    if (answer !== undefined) return answer;
  }
  untilPrepared ||= PREPARED_ONE_IN;
  return findIn(newMatcher(needle, table, rules), text) !== undefined;
}
