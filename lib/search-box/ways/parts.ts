// A word of a query may be several words of an item: Chinese, Japanese and Korean are typed without spaces,
// and so are some full names. Such a word is cut between its pieces. Those are the characters of these
// scripts and the runs of others, or else its letters.

import { BOUNDARY, type Cells, END, IDENTITY, nextBoundary, nextLetter } from '../text/cells.ts';
import { isCjk } from '../text/characters.ts';
import type { Pattern } from './pattern.ts';
import { AS_TYPED, type Place, type PlaceVisitor, placeAt, TEXT } from './place.ts';

/** Takes the place of a part, and the piece that follows it. */
type PartVisitor = (part: Place, to: number) => unknown;

/** A part of more pieces is also two shorter ones. */
const LONGEST_PART = 3;

/** A word that may be found in parts. */
export class Parts {
  /** The letters of each piece. */
  readonly pieces: readonly (readonly number[])[];
  readonly #pattern: Pattern;
  /** The letter at which each piece starts, and then the number of letters. */
  readonly cuts: readonly number[];
  /** How many pieces a part needs that starts with each, to have two characters. */
  readonly #fewest: readonly number[];

  constructor(pattern: Pattern, starts: readonly number[]) {
    this.#pattern = pattern;
    this.cuts = [...starts, pattern.letters.length];
    this.pieces = starts.map((start, at) => pattern.letters.slice(start, starts[at + 1]));
    this.#fewest = this.pieces.map((piece) => (piece.length > 1 && !isCjk(piece[0]) ? 1 : 2));
  }

  /**
   * Visits the parts that start with the piece `from`, each with the piece that follows it. A part has
   * two characters or more, or is a whole text.
   */
  forEachPart(from: number, cells: Cells, row: number, visit: PartVisitor): void {
    const { letters } = this.#pattern;
    const first = this.cuts[from];
    for (let start = row, text = row; cells[start] !== END; start++) {
      if (cells[start] >= BOUNDARY) text = start;
      let to = from;
      for (let at = start, letter = first; (cells[at] & IDENTITY) === letters[letter]; ) {
        const last = at;
        at = nextLetter(cells, at);
        if (++letter < this.cuts[to + 1]) continue;
        const part = placeAt('parts', cells, text, start, last);
        part.marks = this.#pattern.gradeMarks(cells, start, last, first, letter);
        const isWholeText = part.starts === TEXT && part.ends === TEXT;
        const isPart = ++to - from >= this.#fewest[from] || isWholeText;
        if (isPart && visit(part, to) === true) return;
        if (to - from === LONGEST_PART) break;
      }
    }
  }

  /** If the row has all of the word in parts: one place, with the worst marks and field of them. */
  find(cells: Cells, row: number, costOf: (part: Place) => number): Place | undefined {
    // That of the cheapest way to each piece.
    const best: (Place | undefined)[] = [];
    for (let from = 0; from < this.pieces.length; from++) {
      if (from > 0 && best[from] === undefined) continue;
      this.forEachPart(from, cells, row, (part, to) => {
        part.marks = Math.max(part.marks, best[from]?.marks ?? 0);
        part.field = Math.max(part.field, best[from]?.field ?? 0);
        if (best[to] === undefined || costOf(part) < costOf(best[to])) best[to] = part;
        // The shorter parts have been seen too, and no later field is better.
        return part.marks === AS_TYPED && to === Math.min(from + LONGEST_PART, this.pieces.length);
      });
    }
    return best[this.pieces.length];
  }

  /** Visits the parts from the piece `from` that are a whole text, or that start one and end the word. */
  forEachHalf(from: number, cells: Cells, row: number, visit: PartVisitor): void {
    const { letters } = this.#pattern;
    const first = this.cuts[from];
    for (let text = row; cells[text] !== END; text = nextBoundary(cells, text)) {
      let letter = first;
      let last = text;
      for (; (cells[nextLetter(cells, last)] & IDENTITY) === letters[letter]; letter++) {
        last = nextLetter(cells, last);
      }
      const to = letter === first ? -1 : this.cuts.indexOf(letter);
      if (to < 0) continue;
      const half = placeAt('across', cells, text, nextLetter(cells, text), last);
      half.marks = this.#pattern.gradeMarks(cells, half.start, last, first, letter);
      if (half.ends === TEXT || letter === letters.length) visit(half, to);
    }
  }

  /** Visits its places as one whole text and the start of one in another field. They count as the first. */
  forEachAcross(cells: Cells, row: number, visit: PlaceVisitor): void {
    // An item can have any number of such texts, and each takes a pass. Two fields for a cut are enough.
    const fields: number[][] = [];
    this.forEachHalf(0, cells, row, (head, from) => {
      fields[from] ??= [];
      if (fields[from].length === 2 || fields[from].includes(head.field)) return;
      fields[from].push(head.field);
      this.forEachHalf(from, cells, row, (tail, to) => {
        if (to < this.pieces.length || tail.field === head.field) return;
        visit({ ...head, ends: tail.ends, marks: Math.max(head.marks, tail.marks) });
      });
    });
  }
}
