// Places where text can be cut without changing its key.

import { previousCodePoint, splitsPair } from '../strings/utf16.ts';
import { STANDS_ALONE } from './joining.ts';
import type { KeyTable } from './table.ts';

/**
 * The longest run of joining code points that is normalised. Both ICU and V8 reorder marks by
 * insertion, which is quadratic in the run. The search key orders them itself, and has no limit.
 */
export const LONGEST_JOINING_RUN = 1000;

export function checkRunLength(run: number, table: KeyTable): void {
  if (run <= LONGEST_JOINING_RUN || table.isSearch) return;
  throw new RangeError(
    `text to normalize must have at most ${LONGEST_JOINING_RUN} marks, combining jamo or ` +
      'ignorable characters in a row',
  );
}

/** The first boundary at or after `index`, or the end of the text. */
export function boundaryAfter(text: string, index: number, table: KeyTable): number {
  if (index >= text.length) return text.length;
  let at = splitsPair(text, index) ? index + 1 : index;
  for (let run = 1; table.joiningAt(text, at) !== STANDS_ALONE; run++) {
    checkRunLength(run, table);
    at = table.endOfAlike(text, at);
  }
  return at;
}

/** The last boundary at or before `index`, or else `floor`. */
export function boundaryBefore(text: string, index: number, table: KeyTable, floor = 0): number {
  let at = splitsPair(text, index) ? index - 1 : index;
  for (let run = 1; at > floor && table.joiningAt(text, at) !== STANDS_ALONE; run++) {
    checkRunLength(run, table);
    at = previousCodePoint(text, table.backOverBlanks(text, at, floor));
  }
  return at;
}

/** A boundary from which the text up to `index` gives `count` units of key or more, or else `floor`. */
export function boundariesBack(
  text: string,
  index: number,
  count: number,
  table: KeyTable,
  floor: number,
): number {
  // At least one unit of key lies between two boundaries.
  let at = index;
  for (let left = count; left > 0 && at > floor; left--)
    at = boundaryBefore(text, at - 1, table, floor);
  return at;
}

/**
 * Throws if there is an overlong run between the boundaries `from` and `to`. Any such run holds one
 * of the few places that this looks at.
 */
export function checkRuns(text: string, from: number, to: number, table: KeyTable): void {
  if (!table.normalizes || table.isSearch) return;
  for (let index = from + LONGEST_JOINING_RUN; index < to; index += LONGEST_JOINING_RUN) {
    const start = boundaryBefore(text, index, table);
    if (start === index) continue;
    const hasBase = table.joiningAt(text, start) === STANDS_ALONE;
    boundaryAfter(text, hasBase ? start + 1 : start, table);
  }
}
