// A character is the smallest piece of text that a match can hold: a code point or, under
// normalisation, one with the marks and jamo that combine with it. The key of a run of characters
// is their keys, joined.

import { codePointAt, nextCodePoint } from '../utf16.ts';
import { LONGEST_JOINING_RUN, overlongRun } from './boundaries.ts';
import { COMPOSING, IGNORABLE, isMark } from './joining.ts';
import type { KeyTable } from './table.ts';

/** Whether the code point at `index` composes with the text from `start` to `end`. */
function composes(
  text: string,
  start: number,
  end: number,
  index: number,
  table: KeyTable,
): boolean {
  const apart = table.keyOfCharacter(text, start, end) + table.keyOf(codePointAt(text, index));
  return table.keyOfCharacter(text, start, nextCodePoint(text, index)) !== apart;
}

/** The end of the character that starts at `start`. */
export function characterEnd(text: string, start: number, table: KeyTable): number {
  let end = nextCodePoint(text, start);
  if (table.joiningAt(text, start) === IGNORABLE) return end;
  // An ignorable belongs to this character only if something after it does.
  for (let index = end, run = 1; ; run++) {
    const joining = table.joiningAt(text, index);
    const joins =
      isMark(joining) || (joining === COMPOSING && composes(text, start, end, index, table));
    if (!joins && joining !== IGNORABLE) return end;
    if (run > LONGEST_JOINING_RUN) throw overlongRun();
    index = nextCodePoint(text, index);
    if (joins) end = index;
  }
}

/** The end of the first characters from `start` on whose key is `length` long, or -1 if there are none. */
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
      const end = characterEnd(text, index, table);
      missing -= table.keyOfCharacter(text, index, end).length;
      index = end;
    }
  }
  return missing === 0 ? index : -1;
}
