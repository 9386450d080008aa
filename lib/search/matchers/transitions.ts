import { SPACE_UNIT } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import { ROOT, type Trie } from './trie.ts';

/** 8 MB. The states that are first met once that is full do without a row. */
const MOST_CELLS = 1 << 21;

// Column 0 is for the units that are not plain, or not met yet. It stays empty.
const SPACE_COLUMN = 1;
/** For the units that are in no key. */
const OTHER_COLUMN = 2;
/** It holds the row's own state. */
const STATE_COLUMN = 3;

/**
 * The steps of an automaton that have been taken before and ended no key, in a table with a row for
 * each state that has been met. Most of a text then costs two look-ups a unit.
 */
export class Transitions {
  /** The state that `glide` stopped in. */
  state = ROOT;
  readonly #table: KeyTable;
  readonly #columnsByKey = new Map<number, number>();
  readonly #columnsByUnit = new Uint16Array(0x10000);
  readonly #width: number;
  /** Where the row of each state starts, or 0. */
  readonly #rows: Int32Array;
  /** Where the row of the next state starts, or 0 for a step that is not in the table. */
  #cells = new Int32Array(0);
  #used = 1;

  constructor(trie: Trie, table: KeyTable) {
    this.#table = table;
    this.#rows = new Int32Array(trie.labels.length);
    const columns = this.#columnsByKey;
    if (table.isSearch) columns.set(SPACE_UNIT, SPACE_COLUMN);
    let width = STATE_COLUMN + 1;
    for (const label of trie.labels) if (!columns.has(label)) columns.set(label, width++);
    this.#width = width;
  }

  /** Records a step on `unit` of the text, which is a character on its own and has a regular key. */
  add(from: number, unit: number, to: number): void {
    const row = this.#rowOf(from);
    const next = this.#rowOf(to);
    if (row === 0) return;
    const columns = this.#columnsByUnit;
    columns[unit] ||= this.#columnsByKey.get(this.#table.units[unit]) ?? OTHER_COLUMN;
    this.#cells[row + columns[unit]] = next;
  }

  /** Takes known steps from `state` at `start`, up to `end` at most. Returns where it stopped. */
  glide(text: string, start: number, end: number, state: number): number {
    this.state = state;
    let row = this.#rows[state];
    if (row === 0) return start;
    const columns = this.#columnsByUnit;
    const cells = this.#cells;
    let previousRow = row;
    let previousColumn = OTHER_COLUMN;
    let index = start;
    for (; index < end; index++) {
      const column = columns[text.charCodeAt(index)];
      const next = cells[(row + column) | 0];
      // Under 'search', a second space belongs with the first.
      if (next === 0 || (column | previousColumn) === SPACE_COLUMN) break;
      previousRow = row;
      previousColumn = column;
      row = next;
    }
    // The last step holds only if nothing joins its unit.
    if (this.#table.normalizes && index > start && !this.#table.isPlainAt(text, index - 1)) {
      index--;
      row = previousRow;
    }
    this.state = cells[row + STATE_COLUMN];
    return index;
  }

  #rowOf(state: number): number {
    const end = this.#used + this.#width;
    if (this.#rows[state] !== 0 || end > MOST_CELLS || this.#width > 0xffff)
      return this.#rows[state];
    if (end > this.#cells.length) {
      const cells = new Int32Array(Math.min(2 * end, MOST_CELLS));
      cells.set(this.#cells);
      this.#cells = cells;
    }
    this.#rows[state] = this.#used;
    this.#cells[this.#used + STATE_COLUMN] = state;
    this.#used = end;
    return this.#rows[state];
  }
}
