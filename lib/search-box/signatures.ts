import { type Cells, CODE_POINT, END, nextBoundary } from './cells.ts';
import { forEachBatch } from './features.ts';
import { countBits, type RowSet, union } from './row-set.ts';

/** A cell gives about three features, so about one bit in eight is set. */
const BITS_PER_CELL = 22;
/** Short rows, as in Chinese, meet short queries, which have few features to rule rows out by. */
const FEWEST_BITS = 256;
const MOST_BITS = 4096;
/** A feature says which field has it. The fields from this position on count as one. */
const LAST_TOLD_APART = 15;

/** What a row must have: all the features of any one list, in one field. */
export type Clue = readonly (readonly number[])[];

function inField(feature: number, field: number): number {
  return (feature + Math.imul(field, 0x9e3779b1)) | 0;
}

function sliceOf(feature: number, width: number): number {
  return ((feature >>> 16) * width) >>> 16;
}

/**
 * The first block that is not empty in the slices at the first four offsets, or else `end`. A search of
 * a long list spends its time here.
 */
function nextBlock(bits: Int32Array, offsets: number[], from: number, end: number): number {
  // Destructuring leaves V8 unsure that these are integers, which costs the loop half its speed.
  const a = offsets[0];
  const b = offsets[1];
  const c = offsets[2];
  const d = offsets[3];
  for (let block = from; block < end; block++) {
    if ((bits[a + block] & bits[b + block] & bits[c + block] & bits[d + block]) !== 0) return block;
  }
  return end;
}

/**
 * A Bloom filter of each row's features. The filters are stored bit-sliced: a slice holds the same
 * bit of every row, so one AND tests 32 rows, and a search reads only the slices of its features.
 */
export class Signatures {
  /** The last field that has any text, of those that are told apart. */
  lastField = 0;
  /** The length of a slice. */
  readonly #blocks: number;
  readonly #bits: Int32Array;
  /** How often a bit was set in each slice. */
  readonly #counts: Int32Array;
  /** A far wider filter of the whole list. Else a feature that no row has would pass an eighth of them. */
  readonly #anywhere: Int32Array;

  constructor(blocks: number, rows: number, cells: number) {
    const width = Math.ceil((BITS_PER_CELL * cells) / (rows || 1));
    this.#counts = new Int32Array(Math.min(Math.max(width, FEWEST_BITS), MOST_BITS));
    this.#blocks = blocks;
    this.#bits = new Int32Array(this.#counts.length * blocks);
    this.#anywhere = new Int32Array(2 ** Math.min(Math.max(29 - Math.clz32(cells), 6), 20));
  }

  /** Adds the features of the rows `from` up to `to`, whose cells are at `starts`. A row never loses any. */
  addRows(from: number, to: number, cells: Cells, starts: Int32Array): void {
    const anywhere = this.#anywhere;
    const width = this.#counts.length;
    // One block's bits lie far apart, so they are gathered here first.
    const masks = new Int32Array(width);
    for (let row = from; row < to; row++) {
      for (let text = starts[row]; cells[text] !== END; text = nextBoundary(cells, text)) {
        const field = Math.min(cells[text] & CODE_POINT, LAST_TOLD_APART);
        this.lastField = Math.max(this.lastField, field);
        forEachBatch(cells, text, (features, count) => {
          for (let at = 0; at < count; at++) {
            const feature = inField(features[at], field);
            masks[sliceOf(feature, width)] |= 1 << row;
            anywhere[(feature >>> 5) & (anywhere.length - 1)] |= 1 << feature;
          }
        });
      }
      if (row % 32 === 31 || row === to - 1) this.#addBlock(row >>> 5, masks);
    }
  }

  #addBlock(block: number, masks: Int32Array): void {
    for (let slice = 0; slice < masks.length; slice++) {
      if (masks[slice] === 0) continue;
      this.#bits[slice * this.#blocks + block] |= masks[slice];
      this.#counts[slice] += countBits(masks[slice]);
      masks[slice] = 0;
    }
  }

  /** Those of `rows` that may have `clue`, in the given field or else in any. */
  narrow(rows: RowSet, clue: Clue, only?: number): RowSet {
    let kept: RowSet = [];
    for (let field = only ?? 0; field <= (only ?? this.lastField); field++) {
      for (const features of clue) {
        const offsets = this.#offsetsOf(features, field);
        if (offsets !== undefined) kept = union(kept, this.#intersect(rows, offsets));
      }
    }
    return kept;
  }

  /** Those of `rows` that are in all the slices at `offsets`. */
  #intersect(rows: RowSet, offsets: number[]): RowSet {
    const bits = this.#bits;
    const hasEveryBlock = rows.length === 2 * this.#blocks;
    const kept: number[] = [];
    for (let at = 0; at < rows.length; at += 2) {
      if (hasEveryBlock) at = 2 * nextBlock(bits, offsets, at >> 1, this.#blocks);
      if (at === rows.length) break;
      const block = rows[at];
      let left = rows[at + 1];
      for (let slice = 0; slice < offsets.length && left !== 0; slice++)
        left &= bits[offsets[slice] + block];
      if (left !== 0) kept.push(block, left);
    }
    return kept;
  }

  /** Where the features' slices are, four at least and the sparsest first, unless no row has them all. */
  #offsetsOf(features: readonly number[], field: number): number[] | undefined {
    const counts = this.#counts;
    const slices: number[] = [];
    for (const plain of features) {
      const feature = inField(plain, field);
      if ((this.#anywhere[(feature >>> 5) & (this.#anywhere.length - 1)] & (1 << feature)) === 0)
        return;
      const slice = sliceOf(feature, counts.length);
      let at = slices.length;
      for (; at > 0 && counts[slices[at - 1]] > counts[slice]; at--) slices[at] = slices[at - 1];
      slices[at] = slice;
    }
    while (slices.length < 4) slices.push(slices[0]);
    for (let at = 0; at < slices.length; at++) slices[at] *= this.#blocks;
    return slices;
  }
}
