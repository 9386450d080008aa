// V8 stores most Latin-1 strings in one byte a unit, and lowercases those a word at a time, sooner
// than they could be copied to the addon and back.

import { isLatin1 } from '../patterns.ts';
import { FOLDING_BITS, FULL } from './mode.ts';
import type { KeyTable } from './table.ts';

const SHARP_S = 0xdf;
const MICRO_SIGN = 0xb5;

/** The most that is lowercased just to be compared, which bounds the memory that it takes. */
const LONGEST_LOWERCASED = 1 << 20;

/** The same as `lowercaseIsKey`, and quicker for a few units. */
export function lowercaseIsKeyOfShortText(text: string, table: KeyTable): boolean {
  if (!table.lowercasesLatin1) return false;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0xff || unit === SHARP_S || unit === MICRO_SIGN) return false;
  }
  return true;
}

/** Whether `text.toLowerCase()` is the key of `text`, and cheap. */
export function lowercaseIsKey(text: string, table: KeyTable): boolean {
  return table.lowercasesLatin1 && isLatin1(text) && !text.includes('ß') && !text.includes('µ');
}

/** True if both strings are Latin-1 and have the same key. False proves nothing. */
export function equalAsLatin1(a: string, b: string, table: KeyTable): boolean {
  if (!table.lowercasesLatin1 || Math.max(a.length, b.length) > LONGEST_LOWERCASED) return false;
  if (!isLatin1(a) || !isLatin1(b)) return false;
  const lowerA = a.toLowerCase();
  const lowerB = b.toLowerCase();
  if (a.length === b.length) return lowerA === lowerB;
  const expands = (table.mode & FOLDING_BITS) === FULL;
  return expands && lowerA.replaceAll('ß', 'ss') === lowerB.replaceAll('ß', 'ss');
}
