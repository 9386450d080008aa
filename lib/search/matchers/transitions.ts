import { SPACE_UNIT } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import { ROOT, type Trie } from './trie.ts';

/** 8 MB, of which only the rows that get used are touched. Deeper states do without. */
const MOST_CELLS = 1 << 21;

// Column 0 is for the units that are not plain, or not met yet. It stays empty.
const SPACE_COLUMN = 1;
const OTHER_COLUMN = 2;

/**
 * The steps of an automaton that have been taken before and ended no key, in a table with a row for
 * each state. Most of a text then costs two look-ups a unit.
 */
export class Transitions {
  /** The state that `glide` stopped in. */
  state = ROOT;
  readonly #table: KeyTable;
  readonly #columnsByKey = new Map<number, number>();
  readonly #columnsByUnit = new Uint16Array(0x10000);
  readonly #width: number;
  readonly #rowCount: number;
  /** One more than the offset of the next state's row, or 0 for a step that is not in the table. */
  readonly #cells: Int32Array;

  constructor(trie: Trie, table: KeyTable) {
    this.#table = table;
    const columns = this.#columnsByKey;
    if (table.isSearch) columns.set(SPACE_UNIT, SPACE_COLUMN);
    let width = OTHER_COLUMN + 1;
    for (const label of trie.labels.subarray(1, trie.size)) {
      if (!columns.has(label)) columns.set(label, width++);
    }
    this.#width = width;
    this.#rowCount = width > 0xffff ? 0 : Math.min(trie.size, Math.floor(MOST_CELLS / width));
    this.#cells = new Int32Array(this.#rowCount * width);
  }

  /** Records a step on `unit` of the text, which is a character on its own and has a regular key. */
  add(from: number, unit: number, to: number): void {
    if (from >= this.#rowCount || to >= this.#rowCount) return;
    const columns = this.#columnsByUnit;
    columns[unit] ||= this.#columnsByKey.get(this.#table.units[unit]) ?? OTHER_COLUMN;
    this.#cells[from * this.#width + columns[unit]] = to * this.#width + 1;
  }

  /** Takes known steps from `state` at `start`, up to `end` at most. Returns where it stopped. */
  glide(text: string, start: number, end: number, state: number): number {
    this.state = state;
    if (state >= this.#rowCount) return start;
    const columns = this.#columnsByUnit;
    const cells = this.#cells;
    let row = state * this.#width + 1;
    let previousRow = row;
    let previousColumn = OTHER_COLUMN;
    let index = start;
    for (; index < end; index++) {
      const column = columns[text.charCodeAt(index)];
      const next = cells[row + (column - 1)];
      // Under 'search', a second space belongs with the first.
      if (next === 0 || (column | previousColumn) === SPACE_COLUMN) break;
      previousRow = row;
      previousColumn = column;
      row = next;
    }
    // The last step holds only if nothing joins its unit.
    if (index > start && !this.#table.isPlainAt(text, index - 1)) {
      index--;
      row = previousRow;
    }
    this.state = ((row - 1) / this.#width) | 0;
    return index;
  }
}
