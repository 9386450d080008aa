// What the checks know of each code point. It comes from the bundled tables on every backend: a
// character that is newer than the confusables could pass for any other, and so counts as unassigned.

import { pageOf } from '../backend/character-data.ts';
import {
  ARABIC_LETTERS,
  COMBINING_CLASSES,
  KINDS,
  NEIGHBOURS,
  SCRIPT_SETS,
  ZEROS,
} from '../data/generated/name-characters.ts';
import { HIDES_DOT, RECOMMENDED } from '../data/generated/security.ts';
import { decodeRuns, type RunTable, runIndex } from '../data/run-layout.ts';
import { PagedTable } from '../properties/paged-table.ts';
import { codePointAt, nextCodePoint } from '../strings/utf16.ts';

/** Gives the value of the code point that starts at `index`, which must be inside `text`. */
type Reader<Value> = (text: string, index: number) => Value;

/* @__NO_SIDE_EFFECTS__ */
function readerOf<Value>(table: RunTable<Value>): Reader<Value> {
  const values = new PagedTable<Value>(() => {
    const runs = decodeRuns(table);
    return (start) => pageOf(start, (codePoint) => runs.values[runIndex(runs, codePoint)]);
  });
  return (text, index) => values.get(codePointAt(text, index));
}

/** `'reserved'` is both unassigned and invisible, and `'mark'` is any but a nonspacing one. */
export const kindAt = readerOf(KINDS);
/** What the code point is to a joiner or variation selector beside it. */
export const neighbourAt = readerOf(NEIGHBOURS);
/** Whether the code point is a letter of the Arabic script, joining or not. */
export const isArabicLetterAt = readerOf(ARABIC_LETTERS);
/** Canonical_Combining_Class. */
export const combiningClassAt = readerOf(COMBINING_CLASSES);
/** The zero of the system of a decimal digit, or 0. */
export const zeroAt = readerOf(ZEROS);
/** The scripts that use the code point, or none if all do. */
export const scriptsAt = readerOf(SCRIPT_SETS);
/** Whether a dot above would not show on the code point. */
export const hidesDotAt = readerOf(HIDES_DOT);
/** Whether Identifier_Status is Allowed. */
export const isRecommendedAt = readerOf(RECOMMENDED);

/** Whether the code point is a mark that shows, and so no variation selector. */
export function isMarkAt(text: string, index: number): boolean {
  const kind = kindAt(text, index);
  return kind === 'mark' || kind === 'nonspacing';
}

/** The start of the first code point that passes `test`, or -1. */
export function findCodePoint(text: string, test: (index: number) => boolean): number {
  for (let index = 0; index < text.length; index = nextCodePoint(text, index)) {
    if (test(index)) return index;
  }
  return -1;
}
