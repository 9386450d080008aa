export { collation } from './collation.ts';
export { CollatedMap, CollatedSet } from './collections/collections.ts';
export type { CollationName } from './named/names.ts';
export type { Collation, KeyedCollation } from './types.ts';
