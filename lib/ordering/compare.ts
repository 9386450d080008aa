import { checkString } from '../arguments.ts';
import { codePointAt, splitsPair } from '../utf16.ts';
import { type Order, type Sign, signOf } from './order.ts';

/** From this length on, V8 finds two slices equal faster than a loop can. */
const BLOCK_LENGTH = 64;

function firstDifference(a: string, b: string, length: number): number {
  let index = 0;
  if (length >= BLOCK_LENGTH && a.charCodeAt(0) === b.charCodeAt(0)) {
    for (let end = BLOCK_LENGTH; end <= length; end += BLOCK_LENGTH) {
      if (a.slice(index, end) !== b.slice(index, end)) break;
      index = end;
    }
  }
  while (index < length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return index;
}

function orderByCodePoint(a: string, b: string): Sign {
  const length = Math.min(a.length, b.length);
  const index = firstDifference(a, b, length);
  if (index === length) return signOf(a.length - b.length);
  const start = splitsPair(a, index) || splitsPair(b, index) ? index - 1 : index;
  return codePointAt(a, start) < codePointAt(b, start) ? -1 : 1;
}

function orderByCodeUnit(a: string, b: string): Sign {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Compares strings that are known to be strings. */
export function compareInOrder(a: string, b: string, order: Order): Sign {
  return order === 'codePoint' ? orderByCodePoint(a, b) : orderByCodeUnit(a, b);
}

/**
 * Compares by code point, which for well-formed strings is the order of their UTF-8 bytes.
 *
 * @example
 * compareCodePoints('\uFF61', '😀'); // -1, although '\uFF61' < '😀' is false
 */
export function compareCodePoints(a: string, b: string): Sign {
  checkString(a, 'a');
  checkString(b, 'b');
  return orderByCodePoint(a, b);
}

/** Compares by UTF-16 code unit, as JavaScript's `<` does. */
export function compareCodeUnits(a: string, b: string): Sign {
  checkString(a, 'a');
  checkString(b, 'b');
  return orderByCodeUnit(a, b);
}
