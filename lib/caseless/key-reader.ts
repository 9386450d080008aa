import { compareInOrder } from '../ordering/compare.ts';
import type { Order } from '../ordering/order.ts';
import { splitsPair } from '../utf16.ts';
import { boundaryAfter } from './boundaries.ts';
import { keyOfPiece } from './key.ts';
import type { KeyTable } from './key-table.ts';

/** Reads the key of a text piece by piece, for the stretches that cannot be compared unit by unit. */
export class KeyReader {
  /** The end of the text that has been read. */
  index: number;
  /** The part of its key that has not been matched yet. */
  unmatched = '';
  readonly #text: string;
  readonly #table: KeyTable;

  /** `index` must be a boundary. */
  constructor(text: string, index: number, table: KeyTable) {
    this.index = index;
    this.#text = text;
    this.#table = table;
  }

  /**
   * Matches the next piece of this key with `other`'s, reading at least `length` units of whichever
   * text has nothing unmatched. Returns their order once it is known, and undefined until then.
   */
  compareNext(other: KeyReader, length: number, order: Order): number | undefined {
    const a = this.#fill(length);
    const b = other.#fill(length);
    const shared = Math.min(a.length, b.length);
    // Half a pair equals a lone surrogate as a code unit, but not as a code point.
    const cutsPair = order === 'codePoint' && (splitsPair(a, shared) || splitsPair(b, shared));
    if (shared === 0 || cutsPair || a.slice(0, shared) !== b.slice(0, shared)) {
      return compareInOrder(a, b, order);
    }
    this.unmatched = a.slice(shared);
    other.unmatched = b.slice(shared);
    return undefined;
  }

  #fill(length: number): string {
    while (this.unmatched === '' && this.index < this.#text.length) {
      const start = this.index;
      this.index = boundaryAfter(this.#text, start + length, this.#table);
      this.unmatched = keyOfPiece(this.#text, start, this.index, this.#table);
    }
    return this.unmatched;
  }
}
