// What the table alone can say about two strings, where their code points are regular.

import type { Order } from '../ordering/order.ts';
import { codePointAt, unitAt, unitCount } from '../strings/utf16.ts';
import { isActive, SPACE_UNIT, STANDS_ALONE } from './joining.ts';
import { IRREGULAR, type KeyTable } from './table.ts';

/** The key of a regular code point, as a code point, or IRREGULAR. */
function regularKeyOf(codePoint: number, table: KeyTable): number {
  const { units } = table;
  const unit = units[codePoint] || (table.learns(codePoint) ? units[codePoint] : IRREGULAR);
  return codePoint <= 0xffff || unit === IRREGULAR ? unit : (codePoint & ~0x3ff) | (unit & 0x3ff);
}

/**
 * Counts the units from `a[i]` and `b[j]` on whose code points are the same, or have the same regular
 * key. It stops at `limit`, or at the end of a pair that lies across it.
 */
export function countEqualUnits(
  a: string,
  i: number,
  b: string,
  j: number,
  limit: number,
  table: KeyTable,
): number {
  const { units } = table;
  let count = 0;
  while (count < limit) {
    const key = units[a.charCodeAt(i + count)];
    if (key === units[b.charCodeAt(j + count)] && key !== IRREGULAR) {
      count++;
      continue;
    }
    const x = codePointAt(a, i + count);
    const y = codePointAt(b, j + count);
    const keyX = regularKeyOf(x, table);
    if (x !== y && (keyX === IRREGULAR || keyX !== regularKeyOf(y, table))) break;
    count += unitCount(x);
  }
  return count;
}

/** The key of the unit at `index` if that is plain, or else IRREGULAR. */
function plainKeyAt(text: string, index: number, table: KeyTable): number {
  const key = regularKeyOf(unitAt(text, index), table);
  return !table.normalizes || table.isPlainAt(text, index) ? key : IRREGULAR;
}

/** Whether `needle` stands at `start`, or undefined if that depends on more than plain units. */
function standsAt(
  text: string,
  start: number,
  needle: string,
  table: KeyTable,
): boolean | undefined {
  for (let at = 0; at < needle.length; at++) {
    const index = start + at;
    if (index === text.length) return table.isPlainAt(needle, at) ? false : undefined;
    const x = plainKeyAt(text, index, table);
    const y = plainKeyAt(needle, at, table);
    if (x === IRREGULAR || y === IRREGULAR) return undefined;
    if (x !== y) return false;
  }
  return true;
}

/**
 * Whether `needle` is in `text`, or undefined if the answer depends on more than plain units. It
 * prepares nothing, and at worst compares each unit of the one with each of the other.
 */
export function includesByTable(
  text: string,
  needle: string,
  table: KeyTable,
): boolean | undefined {
  if (needle === '' || table.joiningAt(needle, 0) !== STANDS_ALONE) return undefined;
  // Testing the first two units at once spares most of the branches that cannot be predicted.
  const lag = Math.min(needle.length - 1, 1);
  const first = plainKeyAt(needle, 0, table);
  const second = plainKeyAt(needle, lag, table);
  if (first === IRREGULAR || second === IRREGULAR) return undefined;
  const mask = lag === 0 ? 0xffff : -1;
  const wanted = ((first << 16) | second) & mask;
  const { units } = table;
  const { length } = text;
  for (let index = 0, pair = 0; ; index++) {
    // With no call in it, this loop keeps all that it needs in registers.
    for (; index < length; index++) {
      const key = units[unitAt(text, index)];
      pair = ((pair << 16) | key) & mask;
      if (pair === wanted || key === IRREGULAR) break;
    }
    if (index === length) return false;
    if (pair !== wanted) {
      return table.learns(unitAt(text, index)) ? includesByTable(text, needle, table) : undefined;
    }
    const answer = standsAt(text, index - lag, needle, table);
    if (answer !== false) return answer;
  }
}

const UNSETTLED = -1;

/** The key of the code point at `index`, if that is regular and nothing after it can change it. */
function settledKeyAt(text: string, index: number, table: KeyTable): number {
  const codePoint = codePointAt(text, index);
  const key = regularKeyOf(codePoint, table);
  // The key of NUL only looks like the marker, and Java reports the exact difference from it.
  const regular = key !== IRREGULAR || (codePoint === 0 && !table.normalizes);
  if (table.isSearch && key === SPACE_UNIT) return UNSETTLED;
  return regular && !isActive(table.joiningAt(text, index + unitCount(codePoint)))
    ? key
    : UNSETTLED;
}

/** Moves the code points above the surrogates behind the supplementary ones, as UTF-16 has them. */
function rankByUnits(codePoint: number): number {
  return codePoint >= 0xe000 && codePoint <= 0xffff ? codePoint + 0x110000 : codePoint;
}

/** The difference of the keys if the code points at `a[i]` and `b[j]` decide it, or else 0. */
export function differenceAt(
  a: string,
  i: number,
  b: string,
  j: number,
  table: KeyTable,
  order: Order,
): number {
  const x = settledKeyAt(a, i, table);
  const y = settledKeyAt(b, j, table);
  if (x === UNSETTLED || y === UNSETTLED) return 0;
  return order === 'codeUnit' ? rankByUnits(x) - rankByUnits(y) : x - y;
}
