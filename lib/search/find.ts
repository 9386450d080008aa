import type { MatchOf, Needles, SearchRange, Text } from './match.ts';
import { recentSearch } from './recent.ts';
import type { SearchOptions } from './search.ts';
import { findAllIn, findIn } from './text.ts';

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
  options?: SearchOptions & SearchRange,
): MatchOf<Needle> | undefined {
  return findIn(recentSearch(needle, options), text, options) as MatchOf<Needle> | undefined;
}

/**
 * The matches in `text` from left to right, without overlaps, each found when it is asked for. An
 * empty needle matches between every two characters and at both ends, unless it is one of a list.
 */
export function caselessFindAll<Needle extends Needles = string>(
  text: Text,
  needle: Needle,
  options?: SearchOptions & SearchRange,
): IterableIterator<MatchOf<Needle>> {
  return findAllIn(recentSearch(needle, options), text, options) as IterableIterator<
    MatchOf<Needle>
  >;
}

/**
 * Whether there is a match anywhere in `text`.
 *
 * @example
 * rows.filter((row) => caselessIncludes(row.title, query, { normalize: 'search' }));
 */
export function caselessIncludes(text: Text, needle: Needles, options?: SearchOptions): boolean {
  return findIn(recentSearch(needle, options), text) !== undefined;
}
