// Places where text can be cut without changing its key.

import { nextCodePoint, previousCodePoint, splitsPair } from '../utf16.ts';
import { STANDS_ALONE } from './joining.ts';
import type { KeyTable } from './table.ts';

/**
 * The longest run of joining code points that is normalised. Both ICU and V8 reorder marks by
 * insertion, which is quadratic in the run.
 */
export const LONGEST_JOINING_RUN = 1000;

export function overlongRun(): RangeError {
  return new RangeError(
    `text to normalize must have at most ${LONGEST_JOINING_RUN} marks, combining jamo or ` +
      'ignorable characters in a row',
  );
}

/** The first boundary at or after `index`, or the end of the text. */
export function boundaryAfter(text: string, index: number, table: KeyTable): number {
  if (index >= text.length) return text.length;
  let at = splitsPair(text, index) ? index + 1 : index;
  for (let run = 1; table.joiningAt(text, at) !== STANDS_ALONE; run++) {
    if (run > LONGEST_JOINING_RUN) throw overlongRun();
    at = nextCodePoint(text, at);
  }
  return at;
}

/** The last boundary at or before `index`. */
export function boundaryBefore(text: string, index: number, table: KeyTable): number {
  let at = splitsPair(text, index) ? index - 1 : index;
  for (let run = 1; at > 0 && table.joiningAt(text, at) !== STANDS_ALONE; run++) {
    if (run > LONGEST_JOINING_RUN) throw overlongRun();
    at = previousCodePoint(text, at);
  }
  return at;
}

/**
 * Throws if there is an overlong run between the boundaries `from` and `to`. Any such run holds one
 * of the few places that this looks at.
 */
export function checkRuns(text: string, from: number, to: number, table: KeyTable): void {
  if (!table.normalizes) return;
  for (let index = from + LONGEST_JOINING_RUN; index < to; index += LONGEST_JOINING_RUN) {
    if (!splitsPair(text, index) && table.joiningAt(text, index) === STANDS_ALONE) continue;
    const start = boundaryBefore(text, index, table);
    const hasBase = table.joiningAt(text, start) === STANDS_ALONE;
    boundaryAfter(text, hasBase ? start + 1 : start, table);
  }
}
