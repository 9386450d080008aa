import type { Sign } from '../../ordering/order.ts';
import { sortedIndexes } from '../../ordering/radix-sort.ts';
import { checkString, wrongValue } from '../../strings/arguments.ts';
import { atIndexes, sortWith } from '../sort.ts';
import type { KeyedCollation } from '../types.ts';
import { compareWeights } from './compare.ts';
import { weightsOf } from './key.ts';
import { DEFINITIONS, type Definition } from './names.ts';
import { paddedForSorting, withoutTrailingSpaces } from './padding.ts';
import { WeightTable } from './table.ts';

/** Those that have been asked for, by their names in lower case. */
const collations = new Map<string, KeyedCollation>();

function create({ weights, pads, prepare }: Definition): KeyedCollation {
  const table = new WeightTable(weights);

  function compare(a: string, b: string): Sign {
    checkString(a, 'a');
    checkString(b, 'b');
    return compareWeights(prepare?.(a) ?? a, prepare?.(b) ?? b, table, pads === true);
  }

  function key(text: string): string {
    checkString(text, 'text');
    const all = weightsOf(prepare?.(text) ?? text, table);
    return pads ? withoutTrailingSpaces(all) : all;
  }

  return Object.freeze({
    equals: (a: string, b: string) => compare(a, b) === 0,
    compare,
    key,
    sort: sortWith((items, texts) => {
      const keys = texts.map(key);
      return atIndexes(items, sortedIndexes(pads ? paddedForSorting(keys) : keys, 'codePoint'));
    }),
  });
}

function definitionOf(name: string): Definition {
  const entries = Object.entries(DEFINITIONS);
  const entry = entries.find(([known]) => known.toLowerCase() === name.toLowerCase());
  if (entry !== undefined) return entry[1];
  throw wrongValue('name', `one of ${entries.map(([known]) => `'${known}'`).join(', ')}`, name);
}

export function byName(name: string): KeyedCollation {
  const lowercase = name.toLowerCase();
  const collation = collations.get(lowercase) ?? create(definitionOf(name));
  collations.set(lowercase, collation);
  return collation;
}
