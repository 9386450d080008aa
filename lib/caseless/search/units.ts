// A unit is the smallest piece of text that a match can hold: a code point or, under
// normalisation, a character with the marks and jamo that combine with it. The key of a run of
// units is their keys, joined.

import { COMPOSING, IGNORABLE, LONGEST_JOINING_RUN, MARK } from '../../backend/backend.ts';
import { codePointAt, nextCodePoint } from '../../utf16.ts';
import { overlongRun } from '../boundaries.ts';
import { keyOfPiece } from '../key.ts';
import type { KeyTable } from '../key-table.ts';

/** Whether the code point at `index` composes with the text from `start` to `end`. */
function composes(
  text: string,
  start: number,
  end: number,
  index: number,
  table: KeyTable,
): boolean {
  const apart = keyOfPiece(text, start, end, table) + table.keyOf(codePointAt(text, index));
  return keyOfPiece(text, start, nextCodePoint(text, index), table) !== apart;
}

/** The end of the unit that starts at `start`. */
export function unitEnd(text: string, start: number, table: KeyTable): number {
  let end = nextCodePoint(text, start);
  if (table.joiningAt(text, start) === IGNORABLE) return end;
  // An ignorable belongs to this unit only if something after it does.
  for (let index = end, run = 1; ; run++) {
    const joining = table.joiningAt(text, index);
    const joins =
      joining === MARK || (joining === COMPOSING && composes(text, start, end, index, table));
    if (!joins && joining !== IGNORABLE) return end;
    if (run > LONGEST_JOINING_RUN) throw overlongRun();
    index = nextCodePoint(text, index);
    if (joins) end = index;
  }
}

/** The end of the first units from `start` on whose key is `length` long, or -1 if there are none. */
export function endOfKeyLength(
  text: string,
  start: number,
  length: number,
  table: KeyTable,
): number {
  let index = start;
  let missing = length;
  while (missing > 0 && index < text.length) {
    if (table.isPlainAt(text, index)) {
      missing--;
      index++;
    } else {
      const end = unitEnd(text, index, table);
      missing -= keyOfPiece(text, index, end, table).length;
      index = end;
    }
  }
  return missing === 0 ? index : -1;
}
