// Sorts by ICU's sort keys, and lets the collator have the last word wherever they could be wrong.

import type { IcuCollator } from '../../backend/icu/collator.ts';
import { sortByDigits } from '../../ordering/radix-sort.ts';
import { atIndexes } from '../sort.ts';
import { isInDoubt } from './doubt.ts';

type Compare = (a: string, b: string) => number;

/** No more of a text is keyed. ICU takes quadratic time over a run of marks. */
const LONGEST_KEYED = 256;

/** Measured costs, in the time that one more unit adds to a key. */
const COST_OF_KEY = 22;
const COST_OF_COMPARISON = 5;

/** A key reads all of its text, while a comparison mostly stops early but is made log n times. */
function keysAreFaster(texts: readonly string[]): boolean {
  const units = texts.reduce((sum, text) => sum + Math.min(text.length, LONGEST_KEYED), 0);
  return COST_OF_KEY + units / texts.length < COST_OF_COMPARISON * Math.log2(texts.length);
}

/** Whether the collator, too, puts each doubtful text between its neighbours. Ties keep their order. */
function collatorAgrees(texts: readonly string[], indexes: Int32Array, compare: Compare): boolean {
  const doubts = texts.map((text) => text.length > LONGEST_KEYED || isInDoubt(text));
  for (let position = 1; position < indexes.length; position++) {
    const before = indexes[position - 1];
    const after = indexes[position];
    if (!doubts[before] && !doubts[after]) continue;
    if ((compare(texts[before], texts[after]) || before - after) > 0) return false;
  }
  return true;
}

/** The indexes of `texts` in order, unless the collator contradicts the keys. */
function sortByKeys(
  texts: readonly string[],
  compare: Compare,
  icu: IcuCollator,
): Int32Array | undefined {
  const { bytes, starts } = icu.sortKeys(texts, LONGEST_KEYED);
  // The zero at the end of a key becomes the -1 that the sort takes for an end.
  const indexes = sortByDigits(texts.length, (index, depth) => bytes[starts[index] + depth] - 1);
  return collatorAgrees(texts, indexes, compare) ? indexes : undefined;
}

/** A `SortBy` in the order of `compare`. `open` is called only for a long list. */
export function sortByCollator<Item>(
  items: Item[],
  texts: readonly string[],
  compare: Compare,
  open: () => IcuCollator | undefined,
): Item[] {
  const icu = keysAreFaster(texts) ? open() : undefined;
  const indexes = icu && sortByKeys(texts, compare, icu);
  if (indexes !== undefined) return atIndexes(items, indexes);
  if (items === texts) return (items as (Item & string)[]).sort(compare);
  return atIndexes(
    items,
    texts.map((_, index) => index).sort((a, b) => compare(texts[a], texts[b])),
  );
}
