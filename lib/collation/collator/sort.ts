// Sorts by ICU's sort keys, and lets the collator have the last word. The two can disagree: ICU's
// comparison skips what both texts start with, and so misreads a number in Arabic digits, or a mark
// after punctuation that it ignores.

import { sortedIndexes } from '../../ordering/radix-sort.ts';
import type { SortKey } from './sort-key.ts';

type Compare = (a: string, b: string) => number;

/** No more of a text is keyed. ICU takes quadratic time over a run of marks. */
const LONGEST_KEYED = 256;

/** One comparison costs about as much as the key of this many units. */
const UNITS_PER_COMPARISON = 3;

/** A key reads all of its text, while a comparison mostly stops early but is made log n times. */
function keysAreFaster(texts: readonly string[]): boolean {
  const units = texts.reduce((sum, text) => sum + Math.min(text.length, LONGEST_KEYED), 0);
  return units < UNITS_PER_COMPARISON * texts.length * Math.log2(texts.length);
}

/** Whether each text comes after the one before it, or is equal to it and has kept its place. */
function isSorted(texts: readonly string[], indexes: Int32Array, compare: Compare): boolean {
  for (let position = 1; position < indexes.length; position++) {
    const [before, after] = [indexes[position - 1], indexes[position]];
    if ((compare(texts[before], texts[after]) || before - after) > 0) return false;
  }
  return true;
}

/** The indexes of `texts` in the order of `compare`. `openKey` is called only for a long list. */
export function sortByCollator(
  texts: readonly string[],
  compare: Compare,
  openKey: () => SortKey | undefined,
): ArrayLike<number> {
  const key = keysAreFaster(texts) ? openKey() : undefined;
  if (key !== undefined) {
    const keys = texts.map((text) => key(text.slice(0, LONGEST_KEYED)));
    const indexes = sortedIndexes(keys, 'codeUnit');
    if (isSorted(texts, indexes, compare)) return indexes;
  }
  return texts.map((_, index) => index).sort((a, b) => compare(texts[a], texts[b]));
}
