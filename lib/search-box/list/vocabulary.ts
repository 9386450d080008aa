import { BOUNDARY, type Cells, CODE_POINT, END, nextLetter, startsWord } from '../text/cells.ts';
import { EditCounter, fewestEdits, letterBit, START } from '../text/edits.ts';
import { endsAt, NOTHING, Place, startsAt, TEXT } from '../ways/place.ts';
import type { NearPattern } from '../ways/typos.ts';
import { LAST_TOLD_APART } from './grams.ts';

/** Words that agree in so many letters share a node. */
const DEPTH = 12;
/** Without typos a search takes one path, and reading so few rows is as quick as going on. */
const FEW_POSTINGS = 4;

// A word's key is a byte for its field and what starts with it, and then one for the class of each letter
// and what ends with that. The letters of an alphabet have different classes, and keep their `letterBit`.
const classOf = (letter: number): number => (letter + 32 * (letter >> 6)) & 63;
const symbolOf = (value: number, edge: number): number => (value << 2) | edge;

/** The postings below a node, and the best place that a word can have in their rows. */
export interface Branch {
  readonly place: Place;
  readonly rows: Int32Array;
  readonly from: number;
  readonly to: number;
}

/** The indexes of `count` keys in their order, by a radix sort. `keys` has a column for each depth. */
function sortKeys(keys: Uint8Array, count: number): Int32Array {
  let order = new Int32Array(count).map((_, at) => at);
  let next = new Int32Array(count);
  const places = new Int32Array(257);
  for (let column = DEPTH * count; column >= 0 && count > 1; column -= count) {
    places.fill(0);
    for (let at = 0; at < count; at++) places[keys[column + at] + 1]++;
    for (let symbol = 1; symbol < 256; symbol++) places[symbol] += places[symbol - 1];
    for (let at = 0; at < count; at++) next[places[keys[column + order[at]]]++] = order[at];
    [order, next] = [next, order];
  }
  return order;
}

/**
 * A trie of the words of some rows, each of which runs on into the rest of its text. Each word has a
 * posting, and those below a node lie side by side. It may think too well of a row, but never too ill.
 */
export class Vocabulary {
  /** How many rows it was made of. */
  readonly size: number;
  /** The row of each posting. */
  readonly rows: Int32Array;
  // The nodes, level by level: each one's symbol, first posting and first child.
  #symbols!: Uint8Array;
  #firsts!: Int32Array;
  #children!: Int32Array;

  /** `starts` says where the cells of each row of the list start. */
  constructor(some: readonly number[], cells: Cells, starts: Int32Array, forTypos: boolean) {
    let count = 0;
    for (const row of some) {
      for (let at = starts[row]; cells[at] !== END; at++) if (startsWord(cells, at)) count++;
    }
    const rows = new Int32Array(count);
    const keys = new Uint8Array((DEPTH + 1) * count);
    let word = 0;
    for (const row of some) {
      for (let start = starts[row], field = 0; cells[start] !== END; start++) {
        if (cells[start] >= BOUNDARY) field = Math.min(cells[start] & CODE_POINT, LAST_TOLD_APART);
        if (!startsWord(cells, start)) continue;
        keys[word] = symbolOf(field, startsAt(cells, start));
        for (let at = start, depth = 1; depth <= DEPTH && cells[at] < BOUNDARY; depth++) {
          keys[depth * count + word] = symbolOf(classOf(cells[at] & CODE_POINT), endsAt(cells, at));
          at = nextLetter(cells, at);
        }
        rows[word++] = row;
      }
    }
    const order = sortKeys(keys, count);
    this.size = some.length;
    this.rows = order.map((at) => rows[at]);
    this.#branchOut(keys, order, forTypos ? 0 : FEW_POSTINGS);
  }

  /** Makes the nodes. A letter with no more than `few` postings gets no children. */
  #branchOut(keys: Uint8Array, order: Int32Array, few: number): void {
    const symbols = new Uint8Array(keys.length + 1);
    const [firsts, ends, children] = [1, 1, 2].map((extra) => new Int32Array(keys.length + extra));
    ends[0] = order.length;
    let count = 1;
    for (let node = 0, level = 0; node < count; level++) {
      for (const levelEnd = count; node < levelEnd; node++) {
        children[node] = count;
        const isLast = level > DEPTH || (symbols[node] & 3) === TEXT;
        if (level > 1 && (isLast || ends[node] - firsts[node] <= few)) continue;
        for (let at = firsts[node]; at < ends[node]; at++) {
          const symbol = keys[level * order.length + order[at]];
          if (at === firsts[node] || symbol !== symbols[count - 1]) {
            symbols[count] = symbol;
            firsts[count++] = at;
          }
          ends[count - 1] = at + 1;
        }
      }
    }
    children[count] = count;
    this.#symbols = symbols.slice(0, count);
    this.#firsts = firsts.slice(0, count);
    this.#children = children.slice(0, count + 1);
  }

  /** The branches that are within `most` edits of a word. */
  findNear(word: NearPattern, most: number): Branch[] {
    const [symbols, firsts, children] = [this.#symbols, this.#firsts, this.#children];
    const counter = new EditCounter(word.letters.map(classOf));
    const found: Branch[] = [];
    // The root, the node of a field, and that of each letter so far.
    const path = [0];

    const add = (level: number, edits: number, ends: number, isCut: boolean): void => {
      const site = symbols[path[1]];
      const place = new Place(most > 0 ? 'typo' : 'letters', site >> 2, site & 3, ends);
      let letters = 0;
      let to = this.rows.length;
      for (let at = 1; at <= level; at++) {
        if (path[at] + 1 < children[path[at - 1] + 1]) to = firsts[path[at] + 1];
        if (at > 1) letters |= letterBit(symbols[path[at]] >> 2);
        if (at > 1 && at < level && (symbols[path[at]] & 3) !== NOTHING) place.runsOn = true;
      }
      // What seems to need no edit may differ in letters of one class.
      place.edits = Math.max(edits, 1);
      if (most > 0 && !word.describe(place, letterBit(symbols[path[2]] >> 2), letters)) return;
      if (isCut) place.hasStrayLetter = false;
      found.push({ place, rows: this.rows, from: firsts[path[level]], to });
    };

    const walk = (node: number, state: number, depth: number, allowed: number): void => {
      path[depth + 1] = node;
      const ends = depth === 0 ? NOTHING : symbols[node] & 3;
      const edits = counter.edits(state, depth);
      if (edits <= most) add(depth + 1, edits, ends, false);
      if (ends === TEXT || depth === word.letters.length + most) return;
      const first = children[node];
      const end = children[node + 1];
      // The trie ends before these texts do, so they may go on in the best way.
      if (first === end) add(depth + 1, fewestEdits(state), TEXT, true);
      const left = ends === NOTHING ? allowed : Math.min(most, word.editsRunningOn);
      const wanted = counter.nextLetters(state, depth, left);
      for (let child = first; child < end; child++) {
        const letter = symbols[child] >> 2;
        const next = wanted & letterBit(letter) && counter.step(state, depth, letter, left);
        if (next !== 0) walk(child, next, depth + 1, left);
      }
    };

    for (let node = 1; node < children[1]; node++) walk(node, START, 0, most);
    return found;
  }
}
