// Users store these keys, so nothing here may change how they are computed.

import { keyOf } from '../keys/key.ts';
import { IDENTIFIER } from '../keys/mode.ts';
import { tableOf } from '../keys/table.ts';
import { checkString } from '../strings/arguments.ts';
import { mapSlices, normalize } from './normalize.ts';
import { mapSegments, type Step, segmentsOf } from './segments.ts';
import { skeleton } from './skeleton.ts';

/**
 * Well-formed text settles in a few rounds, as the tests prove. But lone surrogates can be nested so
 * that each round pairs two into an ignorable and drops it, which would take quadratic time.
 */
const MOST_ROUNDS = 8;

function identifierKey(text: string): string {
  return keyOf(text, tableOf(IDENTIFIER));
}

/** Applies the identifier key and then the skeleton until nothing changes. `text` must be in NFD. */
function settle(text: string): string {
  let current = text;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    // In slices, since the key refuses a long run of marks. Those of NFD give a text that is
    // canonically equivalent to the key of the whole, and so has its skeleton.
    const next = skeleton(mapSlices(current, identifierKey));
    if (next === current) break;
    current = next;
  }
  return current;
}

function firstKey(name: string): string {
  return settle(normalize(name, 'NFD'));
}

/** The skeleton makes l of a capital I, so a small i must follow it for case to stay ignored. */
function secondKey(name: string): string {
  return mapSlices(settle(skeleton(name)), (slice) => slice.replaceAll('i', 'l'));
}

const STEPS = [identifierKey, skeleton];

/** Compares a segment at a time, since two whole keys may not fit in the heap. */
function shareKey(a: string, b: string, key: Step): boolean {
  const segmentsOfB = segmentsOf(b, STEPS);
  let unmatched = '';
  for (const segment of segmentsOf(a, STEPS)) {
    const expected = key(segment);
    while (unmatched.length < expected.length) {
      const { done, value } = segmentsOfB.next();
      if (done) return false;
      unmatched += key(value);
    }
    if (!unmatched.startsWith(expected)) return false;
    unmatched = unmatched.slice(expected.length);
  }
  for (const segment of segmentsOfB) if (key(segment) !== '') return false;
  return unmatched === '';
}

/**
 * Two keys, to be stored in a unique column each. Names that are equal as identifiers share the
 * first, and names with one skeleton share the second. Neither is for display.
 *
 * @example
 * lookalikeKeys('ADMIN'); // ['adrnin', 'adrnln']
 * lookalikeKeys('PayPaI'); // ['paypai', 'paypal']
 */
export function lookalikeKeys(name: string): [string, string] {
  checkString(name, 'name');
  return [mapSegments(name, STEPS, firstKey), mapSegments(name, STEPS, secondKey)];
}

/**
 * Whether two names share their first key or their second, and so could not both be registered.
 * This is not transitive.
 *
 * @example
 * areLookalikes('PayPal', 'PayPaI'); // true
 * areLookalikes('mail', 'mall'); // true
 */
export function areLookalikes(a: string, b: string): boolean {
  checkString(a, 'a');
  checkString(b, 'b');
  return shareKey(a, b, firstKey) || shareKey(a, b, secondKey);
}
