import { sortByDigits } from '../../ordering/radix-sort.ts';
import { atIndexes } from '../sort.ts';
import type { SortKeys } from './sort-keys.ts';

type Compare = (a: string, b: string) => number;

/** No more of a text is keyed. ICU takes quadratic time over a run of marks. */
const LONGEST_KEYED = 256;

/** Measured costs, in the time that one more unit adds to a key. */
const COST_OF_KEY = 20;
const COST_OF_COMPARISON = 5;

/** A key reads all of its text, while a comparison mostly stops early but is made log n times. */
function keysAreFaster(texts: readonly string[]): boolean {
  const units = texts.reduce((sum, text) => sum + Math.min(text.length, LONGEST_KEYED), 0);
  return COST_OF_KEY + units / texts.length < COST_OF_COMPARISON * Math.log2(texts.length);
}

/** Whether each text comes after the one before it, or is equal to it and has kept its place. */
function isSorted(texts: readonly string[], indexes: Int32Array, compare: Compare): boolean {
  for (let position = 1; position < indexes.length; position++) {
    const before = indexes[position - 1];
    const after = indexes[position];
    if ((compare(texts[before], texts[after]) || before - after) > 0) return false;
  }
  return true;
}

/** The indexes of `texts` in order, unless the collator contradicts the keys. */
function sortByKeys(
  texts: readonly string[],
  compare: Compare,
  keys: SortKeys,
): Int32Array | undefined {
  const { bytes, starts } = keys.sortKeys(texts, LONGEST_KEYED);
  // The zero at the end of a key becomes the -1 that the sort takes for an end.
  const indexes = sortByDigits(texts.length, (index, depth) => bytes[starts[index] + depth] - 1);
  const isInDoubt = keys.mayContradict || texts.some((text) => text.length > LONGEST_KEYED);
  return !isInDoubt || isSorted(texts, indexes, compare) ? indexes : undefined;
}

/** A `SortBy` in the order of `compare`. `openKeys` is called only for a long list. */
export function sortByCollator<Item>(
  items: Item[],
  texts: readonly string[],
  compare: Compare,
  openKeys: () => SortKeys | undefined,
): Item[] {
  const keys = keysAreFaster(texts) ? openKeys() : undefined;
  const indexes = keys && sortByKeys(texts, compare, keys);
  if (indexes !== undefined) return atIndexes(items, indexes);
  if (items === texts) return (items as (Item & string)[]).sort(compare);
  return atIndexes(
    items,
    texts.map((_, index) => index).sort((a, b) => compare(texts[a], texts[b])),
  );
}
