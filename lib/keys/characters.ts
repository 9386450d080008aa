// A character is the smallest piece of text that a match can hold: a code point or, under
// normalisation, one with the marks and jamo that combine with it. Under 'search', a run of white
// space is one character too. The key of a run of characters is their keys, joined.

import { codePointAt, nextCodePoint, previousCodePoint } from '../utf16.ts';
import { checkRunLength } from './boundaries.ts';
import { COMPOSING, IGNORABLE, isMark, SPACE, STANDS_ALONE } from './joining.ts';
import { IDENTIFIER } from './mode.ts';
import { type KeyTable, tableOf } from './table.ts';

/** Whether the code point at `index` composes with the text from `start` up to it. */
function composes(text: string, start: number, index: number, table: KeyTable): boolean {
  // The search key takes syllables apart, so the key that it is made from has to say.
  const keys = table.isSearch ? tableOf(IDENTIFIER) : table;
  // Nothing composes across so many marks, and 'search' must not normalise a run without limit.
  if (table.isSearch && index - start > 64) return false;
  const apart = keys.keyOfCharacter(text, start, index) + keys.keyOf(codePointAt(text, index));
  return keys.keyOfCharacter(text, start, nextCodePoint(text, index)) !== apart;
}

/** Whether the key of the text before `index` ends in a space. It reads back to `start` at most. */
function followsSpace(text: string, start: number, index: number, table: KeyTable): boolean {
  for (let at = index; at > start; ) {
    at = previousCodePoint(text, at);
    const key = table.keyOf(codePointAt(text, at));
    if (key !== '') return key.endsWith(' ');
  }
  return false;
}

/** The end of the character that starts at `start`. */
export function characterEnd(text: string, start: number, table: KeyTable): number {
  let end = nextCodePoint(text, start);
  if (table.joiningAt(text, start) === IGNORABLE) return end;
  // An ignorable belongs to this character only if something after it does.
  for (let index = end, run = 1; ; run++) {
    const joining = table.joiningAt(text, index);
    if (joining === STANDS_ALONE) return end;
    const joins =
      isMark(joining) ||
      (joining === COMPOSING && composes(text, start, index, table)) ||
      (joining === SPACE && followsSpace(text, start, index, table));
    if (!joins && joining !== IGNORABLE) return end;
    checkRunLength(run, table);
    index = nextCodePoint(text, index);
    if (joins) end = index;
  }
}
