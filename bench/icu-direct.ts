// A second copy of the package, on the `icu-direct` backend: ICU4C's own loops, as a peer.

import { createRequire } from 'node:module';
import type { Peer } from './race.ts';
import { fresh, type Pair } from './samples.ts';

const chosen = process.env.ICU_STRINGS_BACKEND ?? '';
process.env.ICU_STRINGS_BACKEND = 'icu-direct';
export const icuDirect = createRequire(import.meta.url)(
  'icu-strings',
) as typeof import('icu-strings');
process.env.ICU_STRINGS_BACKEND = chosen;

/** A floor: passes two strings of this length through Node-API, and finds that they differ at once. */
export function copyingIn(length: number): Peer<Pair> {
  const other = fresh('\u2400'.repeat(length));
  return {
    name: 'copying in',
    run: (pair) => icuDirect.compareCodeUnits(pair[0], other),
    answers: false,
  };
}
