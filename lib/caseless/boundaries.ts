// Places where text can be cut without changing its key.

import { LONGEST_JOINING_RUN, STANDS_ALONE } from '../backend/backend.ts';
import { nextCodePoint, previousCodePoint, splitsPair } from '../utf16.ts';
import type { KeyTable } from './key-table.ts';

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
