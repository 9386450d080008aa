import { MapOfOriginals } from '../../collections/map.ts';
import type { Originals } from '../../collections/originals.ts';
import { SetOfOriginals } from '../../collections/set.ts';
import { wrongType } from '../../strings/arguments.ts';
import { sortKeyOf } from '../collator/by-collator.ts';
import type { Collation, KeyedCollation } from '../types.ts';
import { OriginalsByKey } from './by-key.ts';
import { OriginalsInOrder } from './in-order.ts';

/** It goes by shape, since `import` and `require` each have a copy of the package. */
function originalsUnder(collation: Collation & Partial<KeyedCollation>): Originals {
  if (typeof collation?.equals !== 'function' || typeof collation.compare !== 'function') {
    throw wrongType('collation', 'what collation() returns', collation);
  }
  const key = collation.key ?? sortKeyOf(collation);
  return key === undefined ? new OriginalsInOrder(collation.compare) : new OriginalsByKey(key);
}

/**
 * A `Map` whose string keys are equal as a collation has it. It keeps the first form of each key
 * that it is given, and iterates in the order of insertion.
 *
 * @example
 * const ids = new CollatedMap(collation('utf8mb4_0900_ai_ci'), [['José', 1]]);
 * ids.get('JOSE'); // 1
 */
export class CollatedMap<Value> extends MapOfOriginals<Value> {
  constructor(collation: Collation, entries?: Iterable<readonly [string, Value]> | null) {
    super(originalsUnder(collation), entries);
  }
}

/**
 * A `Set` of strings that are equal as a collation has it. It keeps the first form of each value
 * that it is given, and iterates in the order of insertion.
 *
 * The methods that take another set compare its values, which must be strings, under the collation
 * of this one. Those that return a set return a `CollatedSet` with the same collation.
 *
 * @example
 * new CollatedSet(collation('utf8mb4_general_ci'), ['José', 'JOSE ']).size; // 1
 */
export class CollatedSet extends SetOfOriginals<CollatedSet> {
  constructor(collation: Collation, values?: Iterable<string> | null) {
    super(originalsUnder(collation), (others) => new CollatedSet(collation, others), values);
  }
}
