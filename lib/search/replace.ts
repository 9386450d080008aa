import type { MatchOf, Needles, Text } from './match.ts';
import { recentSearch } from './recent.ts';
import { type Replaced, type Replacement, replaceAllIn } from './replacer.ts';
import type { SearchOptions } from './search.ts';

/**
 * Replaces every match that `caselessFindAll` gives. A string is put in as it is: `$&` means
 * nothing. A function gets the text that matched, and where it lies. Bytes give new bytes.
 *
 * @example
 * caselessReplaceAll('Die Straße', 'STRASSE', (found) => `[${found}]`); // 'Die [Straße]'
 */
export function caselessReplaceAll<Input extends Text = string, Needle extends Needles = string>(
  text: Input,
  needle: Needle,
  replacement: Replacement<MatchOf<Needle>>,
  options?: SearchOptions,
): Replaced<Input>;
export function caselessReplaceAll(
  text: string,
  needle: string,
  replacement: Replacement,
  options?: SearchOptions,
): string;
export function caselessReplaceAll(
  text: Text,
  needle: Needles,
  replacement: unknown,
  options?: SearchOptions,
): Text {
  return replaceAllIn(recentSearch(needle, options), text, replacement);
}
