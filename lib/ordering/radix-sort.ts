// A stable sort of strings by their leading digits first. A digit is a code point or a code unit.
// It reads each key once as far as it takes to tell it apart, where comparing reads it log n times.

import { codePointAt, LAST_CODE_POINT, unitAt, unitCount } from '../strings/utf16.ts';
import type { Order } from './order.ts';

/** The digit past the end of a key. */
const END = -1;

/** Gives the digit that starts `depth` units into the key `index`, or `END`. */
type DigitAt = (index: number, depth: number) => number;

/** Up to this many keys are sorted faster by insertion than by counting. */
const FEW_KEYS = 12;

const MOST_BUCKETS = 4096;

class RadixSort {
  /** Indexes of the keys, which end up sorted. */
  readonly indexes: Int32Array;
  readonly #digitAt: DigitAt;
  /** The current digit of the key at each position of `indexes`. */
  readonly #digits: Int32Array;
  readonly #spare: Int32Array;
  readonly #buckets: Int32Array;
  /** Triples of start, end and depth: the keys of such a range agree up to that depth. */
  readonly #pending: number[] = [];

  constructor(count: number, digitAt: DigitAt) {
    this.#digitAt = digitAt;
    this.indexes = new Int32Array(count).map((_, index) => index);
    this.#digits = new Int32Array(count);
    this.#spare = new Int32Array(count);
    this.#buckets = new Int32Array(Math.min(MOST_BUCKETS, 4 * count) + 1);
  }

  run(): void {
    const pending = this.#pending;
    this.#schedule(0, this.indexes.length, 0);
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const end = pending.pop() as number;
      const start = pending.pop() as number;
      this.#split(start, end, depth);
    }
  }

  #schedule(start: number, end: number, depth: number): void {
    if (end - start > 1) this.#pending.push(start, end, depth);
  }

  /** Schedules a range whose keys all have `digit` at `depth`. */
  #descend(start: number, end: number, depth: number, digit: number): void {
    if (digit !== END) this.#schedule(start, end, depth + unitCount(digit));
  }

  #split(start: number, end: number, depth: number): void {
    let lowest = LAST_CODE_POINT;
    let highest = END;
    for (let at = start; at < end; at++) {
      const digit = this.#digitAt(this.indexes[at], depth);
      this.#digits[at] = digit;
      if (digit < lowest) lowest = digit;
      if (digit > highest) highest = digit;
    }
    if (lowest === highest) this.#descend(start, end, depth, lowest);
    else if (end - start <= FEW_KEYS) this.#insert(start, end, depth);
    else this.#count(start, end, depth, lowest, highest);
  }

  /** Whether the key `a` comes after the key `b`, with which it agrees up to `depth`. */
  #follows(a: number, b: number, depth: number): boolean {
    for (let at = depth; ; ) {
      const digit = this.#digitAt(a, at);
      const other = this.#digitAt(b, at);
      if (digit !== other || digit === END) return digit > other;
      at += unitCount(digit);
    }
  }

  #insert(start: number, end: number, depth: number): void {
    const { indexes } = this;
    for (let next = start + 1; next < end; next++) {
      const index = indexes[next];
      let at = next;
      for (; at > start && this.#follows(indexes[at - 1], index, depth); at--) {
        indexes[at] = indexes[at - 1];
      }
      indexes[at] = index;
    }
  }

  #count(start: number, end: number, depth: number, lowest: number, highest: number): void {
    const { indexes } = this;
    const digits = this.#digits;
    const buckets = this.#buckets;
    // Digits too far apart share buckets, which are then split again at the same depth.
    const room = Math.min(MOST_BUCKETS, 4 * (end - start));
    let shift = 0;
    while ((highest - lowest) >> shift >= room) shift++;
    const count = ((highest - lowest) >> shift) + 1;

    buckets.fill(0, 0, count + 1);
    for (let at = start; at < end; at++) buckets[((digits[at] - lowest) >> shift) + 1]++;
    buckets[0] = start;
    for (let bucket = 1; bucket < count; bucket++) buckets[bucket] += buckets[bucket - 1];
    for (let at = start; at < end; at++)
      this.#spare[buckets[(digits[at] - lowest) >> shift]++] = indexes[at];
    for (let at = start; at < end; at++) indexes[at] = this.#spare[at];

    for (let bucket = 0, first = start; bucket < count; first = buckets[bucket++]) {
      if (shift > 0) this.#schedule(first, buckets[bucket], depth);
      else this.#descend(first, buckets[bucket], depth, lowest + bucket);
    }
  }
}

/** The indexes of `count` keys in sorted order. Equal keys keep theirs. */
export function sortByDigits(count: number, digitAt: DigitAt): Int32Array {
  const sort = new RadixSort(count, digitAt);
  sort.run();
  return sort.indexes;
}

/** The same for keys that are strings. */
export function sortedIndexes(keys: readonly string[], order: Order): Int32Array {
  const byCodePoint = order === 'codePoint';
  return sortByDigits(keys.length, (index, depth) => {
    const key = keys[index];
    if (depth >= key.length) return END;
    return byCodePoint ? codePointAt(key, depth) : unitAt(key, depth);
  });
}
