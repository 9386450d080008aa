import { checkString } from '../arguments.ts';
import { boundaryBefore } from '../keys/boundaries.ts';
import { endOfKeyLength } from '../keys/characters.ts';
import { keyOf } from '../keys/key.ts';
import { type CaselessOptions, tableFor } from '../keys/options.ts';

/**
 * Whether `text` starts with whole characters that equal `needle` but for case.
 *
 * @example
 * caselessStartsWith('ßa', 'SS'); // true
 * caselessStartsWith('ßa', 's'); // false
 */
export function caselessStartsWith(
  text: string,
  needle: string,
  options?: CaselessOptions,
): boolean {
  checkString(text, 'text');
  checkString(needle, 'needle');
  const table = tableFor(options);
  const key = keyOf(needle, table);
  const end = endOfKeyLength(text, 0, key.length, table);
  return end >= 0 && keyOf(text.slice(0, end), table) === key;
}

/** Whether `text` ends with whole characters that equal `needle` but for case. */
export function caselessEndsWith(text: string, needle: string, options?: CaselessOptions): boolean {
  checkString(text, 'text');
  checkString(needle, 'needle');
  const table = tableFor(options);
  const key = keyOf(needle, table);
  // Between two boundaries lies at least one code unit of key, so this goes back far enough.
  let start = text.length;
  for (let count = 0; count < key.length && start > 0; count++) {
    start = boundaryBefore(text, start - 1, table);
  }
  const tail = keyOf(text.slice(start), table);
  return tail.endsWith(key) && endOfKeyLength(text, start, tail.length - key.length, table) >= 0;
}
