import { checkString, wrongType } from '../arguments.ts';
import type { CaselessOptions } from '../keys/options.ts';
import { StringBuilder } from '../string-builder.ts';
import type { Match } from './match.ts';
import { CaselessSearcher } from './searcher.ts';

/**
 * Replaces every match that `caselessFindAll` gives. A string is put in as it is: `$&` means
 * nothing. A function gets the text that matched, and where it lies.
 *
 * @example
 * caselessReplaceAll('Die Straße', 'STRASSE', (found) => `[${found}]`); // 'Die [Straße]'
 */
export function caselessReplaceAll(
  text: string,
  needle: string,
  replacement: string | ((matched: string, match: Match) => string),
  options?: CaselessOptions,
): string {
  const matches = new CaselessSearcher(needle, options).findAll(text);
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    throw wrongType('replacement', 'a string or a function', replacement);
  }
  const result = new StringBuilder();
  let copied = 0;
  for (const match of matches) {
    const { start, end } = match;
    const part =
      typeof replacement === 'string' ? replacement : replacement(text.slice(start, end), match);
    checkString(part, 'the result of replacement');
    result.append(text.slice(copied, start));
    result.append(part);
    copied = end;
  }
  result.append(text.slice(copied));
  return result.toString();
}
