// Compares the keys of two strings without building them. Each tier skips what it can show to be
// equal: a loop over the table, then the kernels, then KeyReader, which settles anything.

import { CHUNK_LENGTH } from '../backend/backend.ts';
import { backend } from '../backend/index.ts';
import { TURKIC } from '../backend/mode.ts';
import type { Order } from '../ordering/order.ts';
import { codePointAt, splitsPair, unitCount } from '../utf16.ts';
import { boundaryBefore } from './boundaries.ts';
import { KeyReader } from './key-reader.ts';
import { IRREGULAR, type KeyTable } from './key-table.ts';
import { equalAsLatin1 } from './latin1.ts';
import { countEqualUnits, differenceAt } from './regular.ts';

/** Up to this length, a loop over the table beats a call to the addon. */
const SHORT_LENGTH = 24;

/** Unrelated strings nearly always differ within this many units. */
const PROBE_LENGTH = 3;

/** Under normalisation, the first piece that is read. Each later one is twice as long. */
const FIRST_PIECE_LENGTH = 16;

/** The most that is lowercased just to be compared, which bounds the memory that it takes. */
const LONGEST_LOWERCASED = 1 << 20;

const { kernels } = backend;

function chunkAt(text: string, start: number): string {
  return start === 0 && text.length <= CHUNK_LENGTH
    ? text
    : text.slice(start, start + CHUNK_LENGTH);
}

/** Compares to the end, from a point up to which the strings are equal unit by unit. */
function compareNormalized(
  a: string,
  b: string,
  index: number,
  table: KeyTable,
  order: Order,
): number {
  const start = Math.min(boundaryBefore(a, index, table), boundaryBefore(b, index, table));
  const left = new KeyReader(a, start, table);
  const right = new KeyReader(b, start, table);
  for (let length = FIRST_PIECE_LENGTH; ; length = Math.min(length * 2, CHUNK_LENGTH)) {
    const result = left.compareNext(right, length, order);
    if (result !== undefined) return result;
  }
}

/** Compares strings whose first `start` units are regular and have the same keys. */
function compareFrom(a: string, b: string, start: number, table: KeyTable, order: Order): number {
  // Here I and ı have one key, but differ again if a mark follows.
  if (table.normalizes && table.mode & TURKIC) return compareNormalized(a, b, start, table, order);

  // Reading the first chunk from its start saves slicing it.
  let i = kernels === undefined ? start : 0;
  let j = i;
  while (true) {
    if (kernels !== undefined) {
      const ends = kernels.equalPrefix(chunkAt(a, i), chunkAt(b, j), table.mode);
      i += ends & 0xffff;
      j += ends >>> 16;
    }
    const remaining = Math.min(a.length - i, b.length - j);
    const limit = kernels === undefined ? remaining : Math.min(remaining, PROBE_LENGTH);
    const count = countEqualUnits(a, i, b, j, limit, table);
    i += count;
    j += count;
    if (count === remaining) {
      const decided = !table.normalizes || a.length === b.length;
      return decided ? a.length - i - (b.length - j) : compareNormalized(a, b, i, table, order);
    }
    if (splitsPair(a, i) || splitsPair(b, j)) [i, j] = [i - 1, j - 1];
    if (count === limit) continue;

    const difference = differenceAt(a, i, b, j, table, order);
    if (difference !== 0) return difference;
    if (table.normalizes) return compareNormalized(a, b, i, table, order);

    const left = new KeyReader(a, i, table);
    const right = new KeyReader(b, j, table);
    do {
      const result = left.compareNext(right, 1, order);
      if (result !== undefined) return result;
    } while (left.unmatched !== '' || right.unmatched !== '');
    i = left.index;
    j = right.index;
  }
}

/** Takes over at `index`, where a loop over the table stopped without an answer. */
function compareRest(a: string, b: string, index: number, table: KeyTable, order: Order): number {
  const mayLowercase = kernels === undefined && Math.max(a.length, b.length) <= LONGEST_LOWERCASED;
  if (mayLowercase && equalAsLatin1(a, b, table)) return 0;
  return compareFrom(a, b, index, table, order);
}

/**
 * Takes over where the loop of `compareKeys` met a unit that it could not decide. Most often that
 * is new to the table or begins a surrogate pair, so this goes on by code point.
 */
function compareUndecided(
  a: string,
  b: string,
  start: number,
  table: KeyTable,
  order: Order,
): number {
  const length = Math.min(a.length, b.length);
  const limit = length > SHORT_LENGTH ? start + 2 * PROBE_LENGTH : length;
  let index = start;
  while (index < limit) {
    const x = table.regularKeyOf(codePointAt(a, index));
    const y = table.regularKeyOf(codePointAt(b, index));
    const difference = x === y ? 0 : differenceAt(a, index, b, index, table, order);
    if (difference !== 0) return difference;
    if (x !== y || x === IRREGULAR) break;
    index += unitCount(x);
  }
  const ended = index === length && (a.length === b.length || !table.normalizes);
  return ended ? a.length - b.length : compareRest(a, b, index, table, order);
}

/**
 * Negative, zero or positive as the key of `a` is before, equal to or after the key of `b`.
 *
 * Where every key is one unit long, that number is the difference of the first unequal keys, or else
 * of the lengths, as Java reports it.
 */
export function compareKeys(a: string, b: string, table: KeyTable, order: Order): number {
  const length = Math.min(a.length, b.length);
  if (length === 0) return compareUndecided(a, b, 0, table, order);
  const { units } = table;
  const firstA = a.charCodeAt(0);
  const firstB = b.charCodeAt(0);
  let x = units[firstA];
  let y = units[firstB];
  // Equal strings are most often identical, which V8 sees much sooner than the loop would.
  if (x === y && firstA === firstB && a === b) return 0;

  const limit = length > SHORT_LENGTH ? PROBE_LENGTH : length;
  let index = 0;
  while (x === y && x !== IRREGULAR) {
    if (++index === limit) {
      const decided = limit === length && (a.length === b.length || !table.normalizes);
      return decided ? a.length - b.length : compareRest(a, b, limit, table, order);
    }
    x = units[a.charCodeAt(index)];
    y = units[b.charCodeAt(index)];
  }
  const decided = x !== IRREGULAR && y !== IRREGULAR && !table.normalizes;
  return decided ? x - y : compareUndecided(a, b, index, table, order);
}
