// An *anchor* is a few letters in a row that every occurrence of some form has. This is the index of
// them all. The addon reads its tables too: native/redact/stops.h describes the layout.

import { unitAt } from '../../strings/utf16.ts';
import { digestsOf, isLetter } from '../letters.ts';

const MULTIPLIER = 0x01000193;
const SPREADER = 0x9e3779b1;

/** The head of an anchor is its first few digests, which a rolling hash of five bits for each can hold. */
export const HEAD_LENGTH = 6;
const HEAD_MASK = 2 ** (5 * HEAD_LENGTH) - 1;
export const rolled = (head: number, digest: number): number => (head << 5) ^ digest;

/** The header has the mask of the shortest head, and then the shift for each of the three tables. */
const HEADER_SIZE = 4;

const withDigest = (hash: number, digest: number): number =>
  (Math.imul(hash, MULTIPLIER) + digest) | 0;

/** The hash of some letters and one more. That of none is 0. */
export function extended(hash: number, letter: number): number {
  let result = hash;
  for (let rest = digestsOf(letter); rest > 0; rest >>= 8) {
    result = withDigest(result, rest & 0xff);
  }
  return result;
}

/** The hash of the letters among some cells. */
export function hashOf(cells: string, start: number, end: number): number {
  let hash = 0;
  for (let at = start; at < end; at++) {
    const unit = unitAt(cells, at);
    if (isLetter(unit)) hash = extended(hash, unit);
  }
  return hash;
}

const indexOf = (hash: number, shift: number): number => Math.imul(hash, SPREADER) >>> shift;

/** An empty slot is 0, which this never gives. */
const tagOf = (hash: number): number => hash || 1;

const gapHash = (hash: number, gap: number): number => Math.imul(hash ^ (hash >>> 16), 2 * gap + 3);

export class Anchors {
  /**
   * The header, a bit for the head of each anchor, a bit for each of their prefixes, and a hash table of
   * the anchors themselves. The first two only save time, and may have bits set that no anchor needs.
   */
  readonly tables: Int32Array;
  /** For each slot, the number of its term from 1 on, and where the anchor lies in that term's cells. */
  readonly #owners: Int32Array;
  readonly #heads: Int32Array;
  readonly #prefixes: Int32Array;
  readonly #slots: Int32Array;
  readonly #headShift: number;
  readonly #prefixShift: number;
  readonly #slotShift: number;
  #count = 0;

  /** It has room for `size` anchors and gaps at least. */
  constructor(size: number) {
    const slotBits = Math.max(32 - Math.clz32(1.25 * size), 8);
    // More bits mean fewer false alarms, which is worth it for as long as they fit a cache.
    const headBits = Math.max(Math.min(slotBits + 7, 20), slotBits + 2);
    const prefixBits = Math.max(slotBits + 5, 16);
    const sizes = [HEADER_SIZE, 2 ** (headBits - 5), 2 ** (prefixBits - 5), 2 ** slotBits];
    this.tables = new Int32Array(sizes.reduce((sum, one) => sum + one));
    let end = 0;
    [, this.#heads, this.#prefixes, this.#slots] = sizes.map((one) => {
      end += one;
      return this.tables.subarray(end - one, end);
    });
    this.#headShift = 32 - headBits;
    this.#prefixShift = 32 - prefixBits;
    this.#slotShift = 32 - slotBits;
    this.tables.set([HEAD_MASK, this.#headShift, this.#prefixShift, this.#slotShift]);
    this.#owners = new Int32Array(2 * 2 ** slotBits);
  }

  get count(): number {
    return this.#count;
  }

  /** Once it is, it is of no more use. */
  get isFull(): boolean {
    return this.#count > 0.8 * this.#slots.length;
  }

  /** Whether the letters that have made the rolling hash `head` may end in the head of an anchor. */
  hasHead(head: number): boolean {
    const shortMask = this.tables[0];
    if (shortMask !== HEAD_MASK && this.#hasHead(head, shortMask)) return true;
    return this.#hasHead(head, HEAD_MASK);
  }

  hasPrefix(hash: number): boolean {
    return hasBit(this.#prefixes, indexOf(hash, this.#prefixShift));
  }

  /** Whether some form has `gap` after the first letters of its anchor, which have this hash. */
  hasGap(hash: number, gap: number): boolean {
    return this.slotOf(gapHash(hash, gap)) >= 0;
  }

  /** The first slot with this hash, or the next one after `last`. It is -1 if there is none. */
  slotOf(hash: number, last?: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = last === undefined ? indexOf(hash, this.#slotShift) : (last + 1) & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (slots[slot] === tagOf(hash)) return slot;
    }
    return -1;
  }

  /** It is -1 for a gap. */
  termAt(slot: number): number {
    return this.#owners[2 * slot] - 1;
  }

  placeAt(slot: number): number {
    return this.#owners[2 * slot + 1];
  }

  /** Adds the letters among some cells as an anchor. */
  add(cells: string, start: number, end: number, term: number, place: number): void {
    let hash = 0;
    let head = 0;
    let count = 0;
    for (let at = start; at < end; at++) {
      const unit = unitAt(cells, at);
      if (!isLetter(unit)) continue;
      for (let rest = digestsOf(unit); rest > 0; rest >>= 8) {
        hash = withDigest(hash, rest & 0xff);
        setBit(this.#prefixes, indexOf(hash, this.#prefixShift));
        if (count++ < HEAD_LENGTH) head = rolled(head, rest & 0xff);
      }
    }
    // A short anchor is looked for by as many of its last digests as the shortest of them all has.
    for (let length = count < HEAD_LENGTH ? 1 : HEAD_LENGTH; length <= HEAD_LENGTH; length++) {
      const mask = (1 << (5 * length)) - 1;
      if (length <= count) setBit(this.#heads, indexOf((head & mask) + mask, this.#headShift));
      if (length === count) this.tables[0] &= mask;
    }
    const slot = this.#insert(hash);
    this.#owners[2 * slot] = term + 1;
    this.#owners[2 * slot + 1] = place;
  }

  addGap(hash: number, gap: number): void {
    if (!this.hasGap(hash, gap)) this.#insert(gapHash(hash, gap));
  }

  #hasHead(head: number, mask: number): boolean {
    return hasBit(this.#heads, indexOf((head & mask) + mask, this.#headShift));
  }

  #insert(hash: number): number {
    if (this.isFull) return 0;
    const slots = this.#slots;
    let slot = indexOf(hash, this.#slotShift);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = tagOf(hash);
    this.#count++;
    return slot;
  }
}

function hasBit(bits: Int32Array, index: number): boolean {
  return ((bits[index >>> 5] >>> index) & 1) === 1;
}

function setBit(bits: Int32Array, index: number): void {
  bits[index >>> 5] |= 1 << index;
}
