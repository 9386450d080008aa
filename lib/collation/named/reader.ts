import { codePointAt, unitAt, unitCount } from '../../strings/utf16.ts';
import { IRREGULAR, type WeightTable } from './table.ts';

/** What a reader gives after the last weight. It is lower than any. */
export const END = -1;

/** Reads the weights of a text, a code unit at a time. This defines every named collation. */
export class WeightReader {
  readonly #table: WeightTable;
  readonly #text: string;
  #index: number;
  /** The row that is being read, and how far. */
  #row = '';
  #indexInRow = 0;

  constructor(table: WeightTable, text: string, start: number) {
    this.#table = table;
    this.#text = text;
    this.#index = start;
  }

  next(): number {
    while (this.#indexInRow === this.#row.length) {
      if (this.#index === this.#text.length) return END;
      const weight = this.#table.units[unitAt(this.#text, this.#index)];
      if (weight !== IRREGULAR) {
        this.#index++;
        return weight;
      }
      this.#takeRow();
    }
    return unitAt(this.#row, this.#indexInRow++);
  }

  /** Takes the row of the longest contraction that starts here, or else of one code point. */
  #takeRow(): void {
    const text = this.#text;
    const first = codePointAt(text, this.#index);
    this.#row = this.#table.rowOf(first);
    this.#indexInRow = 0;
    this.#index += unitCount(first);

    const { next } = this.#table.contractions;
    let node = next.size === 0 ? undefined : next.get(first);
    for (let end = this.#index; node !== undefined && end < text.length; ) {
      const codePoint = codePointAt(text, end);
      end += unitCount(codePoint);
      node = node.next.get(codePoint);
      if (node?.row === undefined) continue;
      this.#row = node.row;
      this.#index = end;
    }
  }
}
