import { type BaseLetters, baseLettersOf, NO_LETTERS } from '../../keys/base-letters.ts';
import { LONGEST_JOINING_RUN } from '../../keys/boundaries.ts';
import { STANDS_ALONE } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import {
  codePointAt,
  isSurrogate,
  previousCodePoint,
  unitAt,
  unitCount,
} from '../../strings/utf16.ts';
import type { Filter } from './filter.ts';

/** A hash has 30 bits, which V8 keeps unboxed, and each letter needs five of its own. */
const HASH_BITS = 30;
const MOST_LETTERS = 6;

/** The table of a list has 1,024 bits for each key while that fits the cache, and never under 128. */
const bitsFor = (keys: number): number =>
  Math.max(Math.min(1024 * keys, 2 ** 20), 128 * Math.min(keys, 2 ** 22), 1024);

const first = new Uint16Array(MOST_LETTERS);

/** Puts the first few base letters of `key` in `first`, and returns how many there are. */
function readFirst(key: string, letters: BaseLetters): number {
  let count = 0;
  for (let index = 0; index < key.length && count < MOST_LETTERS; ) {
    const codePoint = codePointAt(key, index);
    // Half a pair may be part of any code point.
    if (isSurrogate(codePoint)) break;
    const entry = letters.entries[codePoint];
    if (entry > NO_LETTERS) first[count++] = entry;
    else for (const letter of letters.of(codePoint)) first[count++] = letter;
    index += unitCount(codePoint);
  }
  return Math.min(count, MOST_LETTERS);
}

const slotOf = (hash: number, shift: number): number => Math.imul(hash, 0x9e3779b1) >>> shift;
const bitAt = (bits: Int32Array, slot: number): number => (bits[slot >> 5] >> slot) & 1;

/**
 * Keeps a rolling hash of the last few base letters of the text, and stops where some key starts
 * with those. It is the filter in JavaScript for any keys in any mode.
 */
export class LetterFilter implements Filter<string> {
  end = 0;
  readonly #table: KeyTable;
  readonly #letters: BaseLetters;
  /** How far each letter moves the hash. It is 0 if some key has no letters, and so all may match. */
  readonly #shift: number;
  /** How many characters before its last letter a match may start. */
  readonly #reach: number;
  /** The bits of the hash for the fewest letters that a key is known by, and for the most. */
  readonly #shortMask: number;
  readonly #longMask: number;
  /** The hash of the only key, or else a table of them all. */
  readonly #onlyHash: number = 0;
  readonly #bits: Int32Array | undefined;
  readonly #slotShift: number;
  #hash = 0;

  constructor(keys: readonly string[], table: KeyTable) {
    const letters = baseLettersOf(table);
    const isList = keys.length !== 1;
    let fewest = MOST_LETTERS;
    let lead = 0;
    for (const key of keys) {
      fewest = Math.min(fewest, readFirst(key, letters));
      if (table.joiningAt(key, 0) !== STANDS_ALONE) lead = 1;
    }
    // One short key must not blunt the whole list, and fewer letters leave more bits for each.
    const most = isList ? Math.min(fewest + 2, MOST_LETTERS) : fewest;
    const shift = fewest === 0 ? 0 : (HASH_BITS / most) | 0;
    this.#table = table;
    this.#letters = letters;
    this.#shift = shift;
    this.#reach = most + lead;
    this.#shortMask = (1 << (fewest * shift)) - 1;
    this.#longMask = (1 << (most * shift)) - 1;
    this.#slotShift = Math.clz32(bitsFor(keys.length));
    this.#bits = isList ? new Int32Array(1 << (32 - 5 - this.#slotShift)) : undefined;

    for (const key of keys) {
      const count = isList && readFirst(key, letters) >= most ? most : fewest;
      let hash = 0;
      for (let index = 0; index < count; index++) hash = (hash << shift) ^ first[index];
      hash &= (1 << (count * shift)) - 1;
      const slot = slotOf(hash, this.#slotShift);
      if (this.#bits === undefined) this.#onlyHash = hash;
      else this.#bits[slot >> 5] |= 1 << slot;
    }
  }

  next(text: string, from: number): number {
    const { length } = text;
    const shift = this.#shift;
    this.end = length;
    if (shift === 0) return from;
    // The matcher must get to see an overlong run of marks, to refuse it on every backend alike.
    const limit = this.#table.normalizes ? Math.min(length, from + LONGEST_JOINING_RUN) : length;
    this.#hash = 0;
    let index = this.#roll(text, from, limit);
    while (index >= 0 && index < limit) {
      const codePoint = codePointAt(text, index);
      index += unitCount(codePoint);
      // Dropping what lies between two lone surrogates makes some other code point of them.
      if (isSurrogate(codePoint)) return this.#stopAt(text, from, index);
      for (const letter of this.#letters.of(codePoint)) {
        this.#hash = (this.#hash << shift) ^ letter;
        if (this.#isWanted(this.#hash)) return this.#stopAt(text, from, index);
      }
      index = this.#roll(text, index, limit);
    }
    return index === length ? length : this.#stopAt(text, from, Math.abs(index));
  }

  /** Reads the units that have an entry. Returns how far it got, negated if it has met a wanted hash. */
  #roll(text: string, start: number, limit: number): number {
    const { entries } = this.#letters;
    const shift = this.#shift;
    let hash = this.#hash;
    let index = start;
    while (index < limit) {
      const entry = entries[unitAt(text, index)];
      if (entry === 0) break;
      index++;
      // Where the spaces and marks fall is too random for a branch.
      const counts = (NO_LETTERS - entry) >> 31;
      hash = (hash << (shift & counts)) ^ (entry & counts);
      if (this.#isWanted(hash)) return -index;
    }
    this.#hash = hash;
    return index;
  }

  #isWanted(hash: number): boolean {
    const bits = this.#bits;
    if (bits === undefined) return (hash & this.#longMask) === this.#onlyHash;
    const shift = this.#slotShift;
    const short = bitAt(bits, slotOf(hash & this.#shortMask, shift));
    return (short | bitAt(bits, slotOf(hash & this.#longMask, shift))) !== 0;
  }

  /** The stretch that holds the start of any match whose first letters reach to `end`. */
  #stopAt(text: string, from: number, end: number): number {
    this.end = end;
    let start = end;
    for (let left = this.#reach; left > 0 && start > from; ) {
      start = previousCodePoint(text, start);
      if (this.#table.joiningAt(text, start) === STANDS_ALONE) left--;
    }
    return start;
  }
}
