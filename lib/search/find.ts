import type { CaselessOptions } from '../keys/options.ts';
import type { Match, SearchRange } from './match.ts';
import { CaselessSearcher } from './searcher.ts';

/**
 * The first run of whole characters in `text` that equals `needle` but for case. Its offsets are
 * those of `text` itself, and its length need not be the needle's.
 *
 * @example
 * caselessFind('İ foo', 'FOO'); // { start: 2, end: 5 }, where lowercasing first gives 3
 * caselessFind('ß', 's'); // undefined: that is only half of a character
 */
export function caselessFind(
  text: string,
  needle: string,
  options?: CaselessOptions & SearchRange,
): Match | undefined {
  return new CaselessSearcher(needle, options).find(text, options);
}

/**
 * The matches in `text` from left to right, without overlaps, each found when it is asked for. An
 * empty needle matches between every two characters and at both ends.
 */
export function caselessFindAll(
  text: string,
  needle: string,
  options?: CaselessOptions & SearchRange,
): IterableIterator<Match> {
  return new CaselessSearcher(needle, options).findAll(text, options);
}

/** Whether there is a match anywhere in `text`. */
export function caselessIncludes(text: string, needle: string, options?: CaselessOptions): boolean {
  return new CaselessSearcher(needle, options).includes(text);
}
