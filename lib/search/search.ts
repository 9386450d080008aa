// Checks a needle with its options, and prepares them.

import { checkBoolean, checkIterable, checkString, choiceIndex, wrongType } from '../arguments.ts';
import { keyOf } from '../keys/key.ts';
import type { CaselessOptions } from '../keys/options.ts';
import type { KeyTable } from '../keys/table.ts';
import type { Needles } from './match.ts';
import { Automaton } from './matchers/automaton.ts';
import { EmptyNeedle } from './matchers/empty-needle.ts';
import type { Matcher } from './matchers/matcher.ts';
import { Needle } from './matchers/needle.ts';

/** What counts as a match. */
export interface SearchOptions extends CaselessOptions {
  /** Counts a match only if neither of its ends lies inside a word. */
  wholeWord?: boolean | undefined;
  /**
   * What to do at bytes that are not UTF-8. `'error'`, the default, throws a `RangeError`. Under
   * `'skip'` they match nothing, and a replace copies them.
   */
  malformed?: 'error' | 'skip' | undefined;
}

export const WHOLE_WORD = 1;
export const SKIP_MALFORMED = 2;

/** `options` is known to be an object, or undefined. */
export function flagsOf(options: SearchOptions | undefined): number {
  if (options === undefined) return 0;
  const { wholeWord = false, malformed } = options;
  checkBoolean(wholeWord, 'options.wholeWord');
  const skips =
    malformed !== undefined && choiceIndex(malformed, 'options.malformed', ['error', 'skip']) > 0;
  return (wholeWord ? WHOLE_WORD : 0) | (skips ? SKIP_MALFORMED : 0);
}

function listMatcher(needles: Iterable<string>, table: KeyTable): Matcher {
  const expected = 'a string, or an iterable of strings';
  if (needles instanceof String) throw wrongType('needle', expected, needles);
  checkIterable(needles, 'needle', expected);
  const keys = Array.from(needles, (needle, index) => {
    if (typeof needle !== 'string') checkString(needle, `needle[${index}]`);
    return keyOf(needle, table);
  });
  return new Automaton(keys, table);
}

function needleMatcher(needle: string, table: KeyTable): Matcher {
  const key = keyOf(needle, table);
  return key === '' ? new EmptyNeedle(table) : new Needle(key, table);
}

/** A prepared needle, or list of them. */
export class Search {
  readonly matcher: Matcher;
  /** A bit set of WHOLE_WORD and SKIP_MALFORMED. */
  readonly flags: number;

  constructor(needle: Needles, table: KeyTable, flags: number) {
    this.matcher =
      typeof needle === 'string' ? needleMatcher(needle, table) : listMatcher(needle, table);
    this.flags = flags;
  }
}
