import { checkFunction, checkIterable, wrongType } from '../strings/arguments.ts';
import type { Collation } from './types.ts';

/** Gives the indexes of `texts` in sorted order. Equal texts keep theirs. */
export type IndexSort = (texts: readonly string[]) => ArrayLike<number>;

/** A collation's `sort`. */
export function sortWith(sortIndexes: IndexSort): Collation['sort'] {
  return <Item>(items: Iterable<Item>, by?: (item: Item) => string): Item[] => {
    checkIterable(items, by === undefined ? 'strings' : 'items');
    if (by !== undefined) checkFunction(by, 'by');
    const list = [...items];
    const texts = list.map((item, index) => {
      const text = by === undefined ? item : by(item);
      if (typeof text === 'string') return text;
      const name = by === undefined ? `strings[${index}]` : `by(items[${index}])`;
      throw wrongType(name, 'a string', text);
    });
    const indexes = sortIndexes(texts);
    return list.map((_, position) => list[indexes[position]]);
  };
}
