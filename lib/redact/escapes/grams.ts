// A gram is a few letters in a row. The letters here are the base letters of a key, less a few that are
// skipped. Each is known by a digest of five bits, so that the last six fit in one small integer.

import { type BaseLetters, baseLettersOf } from '../../keys/base-letters.ts';
import { boundaryBefore } from '../../keys/boundaries.ts';
import type { KeyTable } from '../../keys/table.ts';
import {
  codePointAt,
  isSurrogate,
  previousCodePoint,
  unitAt,
  unitCount,
} from '../../strings/utf16.ts';

export const GRAM_LENGTH = 6;
const DIGEST_BITS = 5;
const FULL_GRAM = (1 << (GRAM_LENGTH * DIGEST_BITS)) - 1;

/** Without these, undoing a `+`, a doubled quote or a `\/` changes no letter. */
const SKIPPED = ' +"\'\\';

/** In the place of a digest, for a unit that has no letter. */
const NO_DIGEST = 1 << DIGEST_BITS;

/** In the place of a gram, for one that a key may have. */
export const IN_A_KEY = -1;

/** With three bits set for each gram, about one other in 10,000 then passes for one. */
const BITS_PER_GRAM = 64;
const LEAST_SLOT_SHIFT = 5;

/** `gram` with one more letter, and without its oldest. */
const rolled = (gram: number, digest: number): number =>
  ((gram << DIGEST_BITS) | digest) & FULL_GRAM;

const digestOf = (letter: number): number =>
  (letter ^ (letter >> DIGEST_BITS) ^ (letter >> (2 * DIGEST_BITS))) & ((1 << DIGEST_BITS) - 1);

const isSkipped = (letter: number): boolean => SKIPPED.includes(String.fromCharCode(letter));

/** The bit above the mask keeps grams of different lengths apart. */
const firstHash = (gram: number, mask: number): number =>
  Math.imul((gram & mask) + mask + 1, 0x9e3779b1);
const nextHash = (hash: number): number => Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);

/** A Bloom filter of every gram of some keys. A key that is shorter than a gram is in it whole. */
export class Grams {
  /** The digest of each unit of ASCII, or NO_DIGEST. */
  readonly #ascii = new Uint8Array(0x80);
  readonly #table: KeyTable;
  readonly #letters: BaseLetters;
  readonly #bits: Int32Array;
  readonly #shift: number;
  /** For each length that a gram has, the bits that it takes. */
  readonly #masks: number[] = [];
  /** The most letters that a key has. */
  #longest = 0;

  /** It is made for keys of about `size` units in all. */
  constructor(size: number, table: KeyTable) {
    this.#table = table;
    this.#letters = baseLettersOf(table);
    const slots = Math.min((size + 1) * BITS_PER_GRAM, 2 ** 31);
    this.#shift = Math.max(Math.clz32(slots), LEAST_SLOT_SHIFT);
    this.#bits = new Int32Array(2 ** (32 - 5 - this.#shift));
    for (let unit = 0; unit < 0x80; unit++)
      this.#ascii[unit] = this.#digestsOf(unit)[0] ?? NO_DIGEST;
  }

  add(key: string): void {
    let gram = 0;
    let count = 0;
    const addLetter = (digest: number): void => {
      gram = rolled(gram, digest);
      if (++count >= GRAM_LENGTH) this.#insert(gram, FULL_GRAM);
    };
    for (let index = 0; index < key.length; ) {
      const codePoint = codePointAt(key, index);
      if (codePoint >= 0x80) this.#digestsOf(codePoint).forEach(addLetter);
      else if (this.#ascii[codePoint] !== NO_DIGEST) addLetter(this.#ascii[codePoint]);
      index += unitCount(codePoint);
    }
    const mask = (1 << (Math.min(count, GRAM_LENGTH) * DIGEST_BITS)) - 1;
    if (count < GRAM_LENGTH) this.#insert(gram, mask);
    if (!this.#masks.includes(mask)) this.#masks.push(mask);
    this.#longest = Math.max(this.#longest, count);
  }

  /** `gram` with the letters of one more code point, or IN_A_KEY. */
  after(gram: number, codePoint: number): number {
    if (codePoint < 0x80) {
      const digest = this.#ascii[codePoint];
      return digest === NO_DIGEST ? gram : this.#checked(rolled(gram, digest));
    }
    // Half a pair may be part of any code point.
    let next = isSurrogate(codePoint) ? IN_A_KEY : gram;
    for (const digest of this.#digestsOf(codePoint)) {
      if (next !== IN_A_KEY) next = this.#checked(rolled(next, digest));
    }
    return next;
  }

  /** The gram that ends at `index`, or IN_A_KEY. It reads back to `floor` at most. */
  before(text: string, index: number, floor: number): number {
    const ascii = this.#ascii;
    let gram = 0;
    for (let at = index, count = 0; at > floor && count < GRAM_LENGTH; ) {
      const unit = unitAt(text, --at);
      if (unit >= 0x80) {
        at = previousCodePoint(text, at + 1);
        for (const digest of this.#digestsOf(codePointAt(text, at)).reverse()) {
          if (count < GRAM_LENGTH) gram |= digest << (DIGEST_BITS * count++);
        }
      } else if (ascii[unit] !== NO_DIGEST) {
        gram |= ascii[unit] << (DIGEST_BITS * count++);
      }
    }
    return this.#checked(gram);
  }

  /** How far back, from `index` towards `floor`, the text as it stands may be part of one key. */
  reachBefore(text: string, index: number, floor: number): number {
    let gram = 0;
    for (let at = index, count = 0; at > floor; ) {
      at = previousCodePoint(text, at);
      const codePoint = codePointAt(text, at);
      // Half a pair may be part of any code point.
      const isHalf = isSurrogate(codePoint);
      if (isHalf) count = 0;
      if (isHalf || (codePoint < 0x80 && this.#ascii[codePoint] === NO_DIGEST)) continue;
      for (const digest of this.#digestsOf(codePoint).reverse()) {
        gram = (gram >> DIGEST_BITS) | (digest << (DIGEST_BITS * (GRAM_LENGTH - 1)));
        if (++count > this.#longest || (count >= GRAM_LENGTH && !this.#has(gram, FULL_GRAM))) {
          return Math.max(floor, boundaryBefore(text, at, this.#table, floor));
        }
      }
    }
    return floor;
  }

  /** Those of the letters of a code point. */
  #digestsOf(codePoint: number): number[] {
    const digests: number[] = [];
    for (const letter of this.#letters.of(codePoint)) {
      if (letter >= 0x80 || !isSkipped(letter)) digests.push(digestOf(letter));
    }
    return digests;
  }

  #checked(gram: number): number {
    const masks = this.#masks;
    for (let at = 0; at < masks.length; at++) if (this.#has(gram, masks[at])) return IN_A_KEY;
    return gram;
  }

  #insert(gram: number, mask: number): void {
    const first = firstHash(gram, mask);
    for (let hash = first, left = 3; left > 0; hash = nextHash(hash), left--) {
      const slot = hash >>> this.#shift;
      this.#bits[slot >> 5] |= 1 << slot;
    }
  }

  #has(gram: number, mask: number): boolean {
    const first = firstHash(gram, mask);
    return (
      this.#isSet(first) && this.#isSet(nextHash(first)) && this.#isSet(nextHash(nextHash(first)))
    );
  }

  #isSet(hash: number): boolean {
    const slot = hash >>> this.#shift;
    return ((this.#bits[slot >> 5] >> slot) & 1) !== 0;
  }
}
