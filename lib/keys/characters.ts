// A character is the smallest piece of text that a match can hold: a code point or, under
// normalisation, one with the marks and jamo that combine with it. Under 'search', a run of white
// space is one character too. A line break takes no marks, as in UAX #29. The key of a run of
// characters is their keys, joined.

import { codePointAt, nextCodePoint, unitCount } from '../strings/utf16.ts';
import { boundaryBefore, checkRunLength } from './boundaries.ts';
import { COMPOSING, IGNORABLE, isMark, SPACE, STANDS_ALONE } from './joining.ts';
import { IDENTIFIER } from './mode.ts';
import { type KeyTable, tableOf } from './table.ts';

function isLineBreak(unit: number): boolean {
  return (unit >= 0xa && unit <= 0xd) || unit === 0x85 || unit === 0x2028 || unit === 0x2029;
}

/** Whether the code point at `index` composes with the text from `start` up to it. */
function composes(text: string, start: number, index: number, table: KeyTable): boolean {
  // The search key takes syllables apart, so the key that it is made from has to say.
  const keys = table.isSearch ? tableOf(IDENTIFIER) : table;
  // Nothing composes across so many marks, and 'search' must not normalise a run without limit.
  if (table.isSearch && index - start > 64) return false;
  const apart = keys.keyOfCharacter(text, start, index) + keys.keyOf(codePointAt(text, index));
  return keys.keyOfCharacter(text, start, nextCodePoint(text, index)) !== apart;
}

function endsInSpace(codePoint: number, table: KeyTable): boolean {
  if (table.isBlank(codePoint)) return !table.hasEmptyKey(codePoint);
  return table.keyOf(codePoint).endsWith(' ');
}

/** The end of the character that starts at `start`. */
export function characterEnd(text: string, start: number, table: KeyTable): number {
  // The last code point that has added to the key, if any has.
  let last = codePointAt(text, start);
  let end = start + unitCount(last);
  if (!table.normalizes || table.joiningOf(last) === IGNORABLE) return end;
  // What has an empty key and does not join belongs to this character only if something after it does.
  for (let index = end, run = 1; index < text.length; run++) {
    const codePoint = codePointAt(text, index);
    const joining = table.joiningOf(codePoint);
    if (joining === STANDS_ALONE) break;
    const joins = isMark(joining)
      ? !isLineBreak(text.charCodeAt(end - 1))
      : (joining === COMPOSING && composes(text, start, index, table)) ||
        (joining === SPACE && endsInSpace(last, table));
    if (!table.hasEmptyKey(codePoint)) {
      if (!joins) break;
      last = codePoint;
    }
    checkRunLength(run, table);
    index = table.endOfAlike(text, index);
    if (joins) end = index;
  }
  return end;
}

/** The end of the last line break from `start` to `end`, or else `start`. */
export function afterLineBreaks(text: string, start: number, end: number): number {
  let index = end;
  while (index > start && !isLineBreak(text.charCodeAt(index - 1))) index--;
  return index;
}

/**
 * Where a match starts that takes a character's key from its second unit on. That is where the
 * character does, but a mark on a run of white space does not reach back over a line break.
 */
export function startOfTail(text: string, start: number, end: number, table: KeyTable): number {
  if (table.joiningAt(text, start) !== SPACE) return start;
  let index = afterLineBreaks(text, start, end);
  while (table.joiningAt(text, index) !== SPACE) index = nextCodePoint(text, index);
  return index;
}

/** The start of the last character if more text could lengthen it, or else the end of the text. */
export function openCharacterStart(text: string, table: KeyTable): number {
  let open = text.length;
  if (!table.normalizes || text === '') return open;
  if (!table.isSearch && isLineBreak(text.charCodeAt(open - 1))) return open;
  for (let index = boundaryBefore(text, open - 1, table); index < text.length; ) {
    const joining = table.joiningAt(text, index);
    const end =
      joining === IGNORABLE ? table.endOfAlike(text, index) : characterEnd(text, index, table);
    // Marks with an empty key, after a line break, may yet lie inside a run of white space.
    const mayBeInside =
      open < text.length && isMark(joining) && table.keyOfCharacter(text, index, end) === '';
    if (joining !== IGNORABLE && !mayBeInside) open = index;
    index = end;
  }
  return open;
}
