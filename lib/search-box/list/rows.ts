import { unitAt } from '../../strings/utf16.ts';
import { type Cells, END } from '../text/cells.ts';
import { Speller } from '../text/spelling.ts';
import type { FieldReader } from './fields.ts';
import { Grams } from './grams.ts';
import { Vocabulary } from './vocabulary.ts';

/** The fields from this position on count as one. */
const LAST_FIELD = 1023;
/** What a deleted row holds. No item of a caller's is equal to it. */
const DELETED = Symbol();

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (31 * hash + unitAt(text, at)) & 0x3fffffff;
  return hash;
}

/**
 * A list, with a row for each item: its spellings, and the indexes that lead to them. A change only
 * adds to those, and what it leaves behind can cost time but give no hit. Once the changes amount to
 * half of the list, or no row is free, all is laid out anew from the spellings.
 */
export class Rows<Item> {
  size = 0;
  /** The `RowSet` of all that are not deleted, with every block that there is room for. */
  live: number[] = [];
  grams!: Grams;
  /** Together they have every row. Each was made of half as many rows again as the next, or more. */
  vocabularies: Vocabulary[] = [];
  readonly #forTypos: boolean;
  readonly #read: FieldReader;
  readonly #speller = new Speller(16);
  #items: (Item | typeof DELETED)[] = [];
  /** Of the items that are strings. The engine finds a number many times sooner than a string. */
  #hashes: number[] = [];
  #starts: Int32Array = new Int32Array(0);
  /** The cells that may still be added or deleted before the next layout. */
  #allowance = 0;

  constructor(read: FieldReader, forTypos: boolean) {
    this.#read = read;
    this.#forTypos = forTypos;
    this.#layOut([], []);
  }

  get cells(): Cells {
    return this.#speller.cells;
  }

  /** Where the cells of `row` start. */
  startOf(row: number): number {
    return this.#starts[row];
  }

  itemOf(row: number): Item {
    return this.#items[row] as Item;
  }

  /** The first row that holds `item`, or -1. */
  rowOf(item: Item): number {
    if (typeof item !== 'string') return this.#items.indexOf(item);
    const hash = hashOf(item);
    let row = this.#hashes.indexOf(hash);
    while (row >= 0 && this.#items[row] !== item) row = this.#hashes.indexOf(hash, row + 1);
    return row;
  }

  append(items: readonly Item[]): void {
    const starts = this.#spell(items, (index) => `items[${index}]`);
    if (this.#allowance < 0 || this.#items.length + items.length > this.#starts.length) {
      this.#layOut(items, starts);
    } else {
      for (const [at, item] of items.entries()) this.#put(this.#items.length, item, starts[at]);
      this.#index(this.#items.length - items.length, this.#items.length);
      this.size += items.length;
    }
  }

  replace(row: number, item: Item): void {
    const [start] = this.#spell([item], () => 'next');
    this.#erase(row);
    this.#put(row, item, start);
    if (this.#allowance < 0) this.#layOut([], []);
    else this.#index(row, row + 1);
  }

  delete(row: number): void {
    this.#erase(row);
    this.#items[row] = DELETED;
    this.#hashes[row] = -1;
    this.live[2 * (row >>> 5) + 1] &= ~(1 << row);
    this.size--;
    if (this.#allowance < 0) this.#layOut([], []);
  }

  /** Writes the spellings of all of `items` or, if one is refused, of none. Returns their starts. */
  #spell(items: readonly Item[], nameOf: (index: number) => string): number[] {
    const speller = this.#speller;
    const { length } = speller;
    const spell = (text: string, field: number) => speller.spell(text, Math.min(field, LAST_FIELD));
    try {
      const starts = items.map((item, index) => {
        const start = speller.length;
        this.#read(item, () => nameOf(index), spell);
        speller.close();
        return start;
      });
      this.#allowance -= speller.length - length;
      return starts;
    } catch (error) {
      speller.cells.fill(0, length);
      speller.length = length;
      throw error;
    }
  }

  #erase(row: number): void {
    const start = this.#starts[row];
    const end = this.cells.indexOf(END, start) + 1;
    this.cells.fill(0, start, end);
    this.#allowance -= end - start;
  }

  #put(row: number, item: Item, start: number): void {
    this.#items[row] = item;
    this.#hashes[row] = typeof item === 'string' ? hashOf(item) : -1;
    this.#starts[row] = start;
    this.live[2 * (row >>> 5) + 1] |= 1 << row;
  }

  /** Indexes the rows `from` up to `to`. A vocabulary cannot change, so small ones are merged. */
  #index(from: number, to: number): void {
    let rows = Array.from({ length: to - from }, (_, at) => from + at);
    for (const row of rows) this.grams.addRow(row, this.cells, this.#starts[row]);
    while ((this.vocabularies.at(-1)?.size ?? Number.POSITIVE_INFINITY) <= 1.5 * rows.length) {
      const merged = new Set((this.vocabularies.pop() as Vocabulary).rows);
      for (const row of rows) merged.add(row);
      rows = [...merged].filter((row) => this.#items[row] !== DELETED);
    }
    this.vocabularies.push(new Vocabulary(rows, this.cells, this.#starts, this.#forTypos));
  }

  /** Keeps only what the list has now, with `added` at its end, whose cells are at `addedStarts`. */
  #layOut(added: readonly Item[], addedStarts: readonly number[]): void {
    const kept = [...this.#items.keys()].filter((row) => this.#items[row] !== DELETED);
    const items = kept.map((row) => this.itemOf(row)).concat(added);
    const starts = kept.map((row) => this.#starts[row]).concat(addedStarts);
    const blocks = Math.ceil((items.length * 9) / 8 / 32) + 1;
    const old = this.cells;
    const cells = new Int32Array(this.#speller.length);
    let length = 0;
    for (let row = 0; row < starts.length; row++) {
      let at = starts[row];
      starts[row] = length;
      while (old[at] !== END) cells[length++] = old[at++];
      cells[length++] = END;
    }
    this.#speller.cells = length === cells.length ? cells : cells.slice(0, length);
    this.#speller.length = length;
    this.#allowance = length / 2;
    this.#items = items;
    this.#hashes = items.map(() => -1);
    this.#starts = new Int32Array(32 * blocks);
    this.size = items.length;
    this.live = [];
    for (let block = 0; block < blocks; block++) this.live.push(block, 0);
    this.grams = new Grams(blocks, length / (items.length || 1));
    this.vocabularies = [];
    for (let row = 0; row < items.length; row++) this.#put(row, items[row], starts[row]);
    this.#index(0, items.length);
  }
}
