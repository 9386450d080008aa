import {
  BOUNDARY,
  type Cells,
  CODE_POINT,
  END,
  FIRST,
  HUMP,
  LAST,
  nextLetter,
  withRoom,
} from './cells.ts';
import { COUNT_BITS, countWords, MOST_COUNTED } from './phrase.ts';
import { countBits } from './row-set.ts';
import { typoGrade } from './rules.ts';
import { fewestEdits, TOO_MANY, Typos } from './typos.ts';

/** Words that agree in so many letters share a node. */
const DEPTH = 12;

/** The letters of an alphabet stay apart, and yet a node's children fit in one mask in Chinese too. */
const classOf = (letter: number): number => 1 + (letter % 31);
/** The class of the child in which a word ends. */
const WORD_END = 0;

/** The field of a text and the number of its words, where they matter. */
export interface Wanted {
  readonly field?: number;
  readonly wordCount?: number;
}

/**
 * A trie of the words of a list, with the rows that have each. It says which rows may have a word with
 * typos, and is never wrong about those that do not.
 */
export class Vocabulary {
  /**
   * A node is a mask of the classes of its children, and where those lie side by side. The node in
   * which a word ends has its latest use in place of that.
   */
  #nodes: Int32Array = new Int32Array(2);
  #nodesEnd = 2;
  #nodeCount = 1;
  /** A use is a row, its text's field and count of words, and the use before it. */
  #uses: Int32Array = new Int32Array(1);
  #usesEnd = 1;

  /** Adds the words of the item whose cells start at `start`. A row never loses any. */
  addRow(row: number, cells: Cells, start: number): void {
    let label = 0;
    for (let first = start; cells[first] !== END; first++) {
      if (cells[first] >= BOUNDARY) {
        label = ((cells[first] & CODE_POINT) << COUNT_BITS) | countWords(cells, first);
      }
      if ((cells[first] & (FIRST | HUMP)) === 0) continue;
      let node = 0;
      for (let at = first, depth = 0; depth < DEPTH; at = nextLetter(cells, at), depth++) {
        node = this.#childOf(node, classOf(cells[at] & CODE_POINT));
        if (cells[at] & LAST) break;
      }
      this.#addUse(this.#childOf(node, WORD_END), row, label);
    }
  }

  /** Gives back the room that growing has left, and puts the nodes in the order of a walk. */
  trim(): void {
    const old = this.#nodes;
    const nodes = new Int32Array(2 * this.#nodeCount);
    let end = 2;
    const copy = (from: number, to: number): void => {
      const size = 2 * countBits(old[from]);
      const children = size === 0 ? old[from + 1] : end;
      nodes[to] = old[from];
      nodes[to + 1] = children;
      end += size;
      for (let at = 0; at < size; at += 2) copy(old[from + 1] + at, children + at);
    };
    copy(0, 0);
    this.#nodes = nodes;
    this.#nodesEnd = end;
    this.#uses = this.#uses.slice(0, this.#usesEnd);
  }

  /** Adds to `near` the words within `edits` of `letters`, under the best grade that each can have. */
  findNear(letters: readonly number[], edits: number, near: Map<number, number[]>): void {
    const nodes = this.#nodes;
    const classes = letters.map(classOf);
    const typos = new Typos(classes, edits);
    const wanted = (state: number, depth: number): number => {
      let mask = 0;
      for (let left = typos.nextLetters(state); left !== 0; left &= left - 1) {
        const at = depth + 29 - Math.clz32(left & -left);
        if (at < classes.length) mask |= 1 << classes[at];
      }
      return mask;
    };
    const walk = (node: number, state: number, depth: number, before: number): void => {
      const here = depth === DEPTH ? fewestEdits(state) : typos.edits(state, depth);
      const fewest = Math.min(here, before);
      const children = nodes[node];
      if (fewest < TOO_MANY && children & (1 << WORD_END)) {
        // What seems to need no edit may differ in letters of one class.
        const grade = typoGrade(fewest || 1, here === fewest || fewest === 0);
        const use = nodes[nodes[node + 1] + 1];
        if (near.get(grade)?.push(use) === undefined) near.set(grade, [use]);
      }
      const takesAny = fewest < TOO_MANY || fewestEdits(state) < edits;
      let left = children & (takesAny ? ~(1 << WORD_END) : wanted(state, depth));
      for (; left !== 0; left &= left - 1) {
        const bit = left & -left;
        const next = state && typos.step(state, depth, 31 - Math.clz32(bit));
        walk(nodes[node + 1] + 2 * countBits(children & (bit - 1)), next, depth + 1, fewest);
      }
    };
    walk(0, typos.start, 0, TOO_MANY);
  }

  /** A bit for each row that has one of these words, in a text that is wanted. */
  rowsOf(words: readonly number[], blocks: number, { field, wordCount }: Wanted): Int32Array {
    const uses = this.#uses;
    const bits = new Int32Array(blocks);
    for (const latest of words) {
      for (let use = latest; use !== 0; use = uses[use + 2]) {
        if (field !== undefined && uses[use + 1] >> COUNT_BITS !== field) continue;
        if (wordCount !== undefined && (uses[use + 1] & MOST_COUNTED) !== wordCount) continue;
        bits[uses[use] >>> 5] |= 1 << uses[use];
      }
    }
    return bits;
  }

  /** A new child moves its siblings to the end, where there is room for it. */
  #childOf(node: number, letterClass: number): number {
    const mask = this.#nodes[node];
    const children = this.#nodes[node + 1];
    const offset = 2 * countBits(mask & ~(-1 << letterClass));
    if (mask & (1 << letterClass)) return children + offset;
    const size = 2 * countBits(mask);
    const moved = this.#nodesEnd;
    this.#nodesEnd += size + 2;
    this.#nodeCount++;
    const nodes = withRoom(this.#nodes, this.#nodesEnd);
    for (let at = 0; at < size; at++)
      nodes[moved + (at < offset ? at : at + 2)] = nodes[children + at];
    nodes[node] = mask | (1 << letterClass);
    nodes[node + 1] = moved;
    this.#nodes = nodes;
    return moved + offset;
  }

  #addUse(node: number, row: number, label: number): void {
    const use = this.#usesEnd;
    this.#usesEnd += 3;
    this.#uses = withRoom(this.#uses, this.#usesEnd);
    this.#uses[use] = row;
    this.#uses[use + 1] = label;
    this.#uses[use + 2] = this.#nodes[node + 1];
    this.#nodes[node + 1] = use;
  }
}
