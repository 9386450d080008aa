import { checkFunction, checkIterable, wrongType } from '../strings/arguments.ts';
import type { Collation } from './types.ts';

/** Sorts `items`, which it may change, by `texts`. That is the same array for a list of strings. */
export type SortBy = <Item>(items: Item[], texts: readonly string[]) => Item[];

export function atIndexes<Item>(items: readonly Item[], indexes: ArrayLike<number>): Item[] {
  const picked = new Array<Item>(items.length);
  for (let at = 0; at < items.length; at++) picked[at] = items[indexes[at]];
  return picked;
}

/** A collation's `sort`. */
export function sortWith(sortBy: SortBy): Collation['sort'] {
  return <Item>(items: Iterable<Item>, by?: (item: Item) => string): Item[] => {
    checkIterable(items, by === undefined ? 'strings' : 'items');
    if (by !== undefined) checkFunction(by, 'by');
    const list = [...items];
    const texts: unknown[] = by === undefined ? list : list.map((item) => by(item));
    const wrong = texts.findIndex((text) => typeof text !== 'string');
    if (wrong < 0) return sortBy(list, texts as string[]);
    const name = by === undefined ? `strings[${wrong}]` : `by(items[${wrong}])`;
    throw wrongType(name, 'a string', texts[wrong]);
  };
}
