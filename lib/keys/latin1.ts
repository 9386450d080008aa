// V8 stores most Latin-1 strings in one byte a unit, and lowercases those a word at a time, sooner
// than they could be copied to the addon and back.

import { isLatin1 } from '../host/patterns.ts';
import { FOLDING_BITS, FULL } from './mode.ts';
import type { KeyTable } from './table.ts';

const SHARP_S = 0xdf;
const MICRO_SIGN = 0xb5;

/** The most that is lowercased just to be compared, which bounds the memory that it takes. */
const LONGEST_LOWERCASED = 1 << 20;

/** Up to this length, a loop looks through a text sooner than the built-ins do. */
const SHORT_LENGTH = 16;

/** Whether `text.toLowerCase()` is the key of `text`, and cheap. */
export function lowercaseIsKey(text: string, table: KeyTable): boolean {
  const limit = table.lowercaseLimit;
  if (limit === 0) return false;
  if (text.length > SHORT_LENGTH)
    return limit > 0xff && isLatin1(text) && !text.includes('ß') && !text.includes('µ');
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= limit || unit === SHARP_S || unit === MICRO_SIGN) return false;
  }
  return true;
}

/**
 * Whether `text` has the key of `other`, given that this is Latin-1 and the lower case of `text`.
 * Any text has the key of its lower case, unless only ASCII is folded.
 */
export function lowercaseProvesKey(text: string, other: string, table: KeyTable): boolean {
  return table.lowercaseLimit > 0xff || text === other || lowercaseIsKey(text, table);
}

/** True if both strings are Latin-1 and have the same key. False proves nothing. */
export function equalAsLatin1(a: string, b: string, table: KeyTable): boolean {
  if (table.lowercaseLimit <= 0xff || Math.max(a.length, b.length) > LONGEST_LOWERCASED)
    return false;
  if (!isLatin1(a) || !isLatin1(b)) return false;
  const lowerA = a.toLowerCase();
  const lowerB = b.toLowerCase();
  if (a.length === b.length) return lowerA === lowerB;
  const expands = (table.mode & FOLDING_BITS) === FULL;
  return expands && lowerA.replaceAll('ß', 'ss') === lowerB.replaceAll('ß', 'ss');
}
