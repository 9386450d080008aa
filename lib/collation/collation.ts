import { wrongType } from '../strings/arguments.ts';
import { byCollator, isCollator } from './collator/by-collator.ts';
import { byName } from './named/by-name.ts';
import type { CollationName } from './named/names.ts';
import type { Collation, KeyedCollation } from './types.ts';

/**
 * Equality and order as a database has them under the collation of that name, in any letter case.
 *
 * @example
 * collation('utf8mb4_0900_ai_ci').equals('Maße', 'masse'); // true
 * collation('citext').equals('Maße', 'masse'); // false
 */
export function collation(name: CollationName): KeyedCollation;
/**
 * The answers of `collator`, with a faster sort, and for `CollatedMap` and `CollatedSet`.
 *
 * @example
 * collation(new Intl.Collator('sv')).sort(['Örebro', 'Ystad']); // ['Ystad', 'Örebro']
 */
export function collation(collator: Intl.Collator): Collation;
export function collation(source: CollationName | Intl.Collator): Collation {
  if (typeof source === 'string') return byName(source);
  if (isCollator(source)) return byCollator(source);
  throw wrongType('collation', 'a name or an Intl.Collator', source);
}
