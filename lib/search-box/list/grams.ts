// The vocabulary finds the starts of words. For all else, such as the inside of a word, a row is known by
// its grams: its letters, their pairs, the pairs of its initials, and its marks. Letters count as
// neighbours across separators, since a word may run on over those.

import {
  BOUNDARY,
  type Cells,
  END,
  IDENTITY,
  isLetter,
  startsSyllable,
  startsWord,
} from '../text/cells.ts';
import { type RowSet, union } from './row-set.ts';

/** The indexes say which field has a word. The fields from this position on count as one. */
export const LAST_TOLD_APART = 7;

/** A cell gives about two grams, so about one bit in eight is set. */
const BITS_PER_CELL = 16;
/** Short rows, as in Chinese, meet short queries, which have few grams to rule rows out by. */
const FEWEST_BITS = 192;
const MOST_BITS = 4096;
/** The grams of more letters would rule out few more rows. */
const MOST_LETTERS = 12;
/** What the hash of a pair of initials starts from. That of other grams starts from 0. */
const INITIALS = -1;

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** The rows that may have each gram, as a bitmap. Grams share bitmaps by their hashes. */
export class Grams {
  /** The last field that has any text, of those that are told apart. */
  lastField = 0;
  /** The length of a bitmap, and their number. */
  readonly #blocks: number;
  readonly #width: number;
  readonly #bits: Int32Array;
  /** Whether any row has a gram, by a longer hash. Else one that none has would pass an eighth of them. */
  readonly #isUsed: Uint8Array;

  constructor(blocks: number, cellsPerRow: number) {
    this.#blocks = blocks;
    const wanted = Math.ceil(BITS_PER_CELL * cellsPerRow);
    this.#width = Math.min(Math.max(wanted, FEWEST_BITS), MOST_BITS);
    this.#bits = new Int32Array(this.#width * blocks);
    this.#isUsed = new Uint8Array(blocks < 64 ? 2 ** 12 : 2 ** 17);
  }

  #offsetOf(hash: number): number {
    return (((hash >>> 16) * this.#width) >>> 16) * this.#blocks;
  }

  /** Adds the grams of the row whose cells start at `start`. A row never loses any. */
  addRow(row: number, cells: Cells, start: number): void {
    let field = 0;
    // The hashes of the last letter, and of the last initial of a word and of a syllable.
    let previous = 0;
    let initial = 0;
    let consonant = 0;
    for (let at = start; cells[at] !== END; at++) {
      const identity = cells[at] & IDENTITY;
      if (identity >= BOUNDARY) {
        field = Math.min(identity - BOUNDARY, LAST_TOLD_APART);
        this.lastField = Math.max(this.lastField, field);
        previous = initial = consonant = 0;
        continue;
      }
      this.#add(mix(0, identity), field, row);
      if (!isLetter(identity)) continue;
      this.#add(mix(previous, identity), field, row);
      previous = mix(0, identity);
      if (startsWord(cells, at)) {
        this.#add(mix(initial, identity), field, row);
        initial = mix(INITIALS, identity);
      }
      if (startsSyllable(cells, at)) {
        this.#add(mix(consonant, identity), field, row);
        consonant = mix(INITIALS, identity);
      }
    }
  }

  #add(gram: number, field: number, row: number): void {
    const hash = mix(gram, field);
    this.#bits[this.#offsetOf(hash) + (row >>> 5)] |= 1 << row;
    this.#isUsed[hash & (this.#isUsed.length - 1)] = 1;
  }

  /** Those of `rows` that may have these letters or initials in a row, or this one mark, in `field`. */
  inField(rows: RowSet, letters: readonly number[], field: number, areInitials = false): RowSet {
    const bits = this.#bits;
    const some = letters.slice(0, MOST_LETTERS);
    const seed = areInitials ? INITIALS : 0;
    const pairs = some.slice(1).map((letter, at) => mix(mix(seed, some[at]), letter));
    const grams = pairs.concat(some.map((letter) => mix(0, letter)));
    const hashes = grams.map((gram) => mix(gram, field));
    if (hashes.some((hash) => this.#isUsed[hash & (this.#isUsed.length - 1)] === 0)) return [];
    const offsets = hashes.map((hash) => this.#offsetOf(hash));
    // A long list's time is spent here. Taking four at once spares a branch that cannot be predicted.
    const [a, b, c, d] = [0, 1, 2, 3].map((at) => offsets[at % offsets.length]);
    const kept: number[] = [];
    for (let at = 0; at < rows.length; at += 2) {
      const block = rows[at];
      let left = bits[a + block] & bits[b + block] & bits[c + block] & bits[d + block];
      left &= rows[at + 1];
      for (let n = 4; left !== 0 && n < offsets.length; n++) left &= bits[offsets[n] + block];
      if (left !== 0) kept.push(block, left);
    }
    return kept;
  }

  /** Those of `rows` that may have each run of letters, in any fields up to `last`. */
  withEach(rows: RowSet, runs: readonly (readonly number[])[], last = this.lastField): RowSet {
    let left = rows;
    for (const letters of runs) {
      const fields = Array.from({ length: last + 1 }, (_, at) => this.inField(left, letters, at));
      left = fields.reduce(union);
    }
    return left;
  }
}
