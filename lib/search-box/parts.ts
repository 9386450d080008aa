// Chinese, Japanese and Korean are typed without spaces, so a word of a query may be several words of
// an item. It is cut between its pieces: the characters of those scripts, and the runs of others.

import { BOUNDARY, type Cells, CODE_POINT, END, IDENTITY, isLetter, nextLetter } from './cells.ts';
import { isCjk } from './characters.ts';
import type { Pattern } from './pattern.ts';
import {
  BEST,
  costOf,
  ELSEWHERE,
  EQUALS,
  type Grades,
  IN_PARTS,
  LETTERS,
  OPENS,
  type Place,
  WHOLE_WORD,
  WORD_START,
} from './rules.ts';

/** Each piece can take a pass over an item, so a query has only this many. */
export const MOST_PIECES = 12;

/** Takes the place of a part, and the piece that follows it. */
type PartVisitor = (place: Place, to: number) => void;

/** A word that may be found in parts. */
export class Parts {
  /** The letters of each piece. */
  readonly pieces: readonly (readonly number[])[];
  readonly #pattern: Pattern;
  /** The letter at which each piece starts, and then the number of letters. */
  readonly #cuts: readonly number[];
  /** How many pieces a part needs that starts with each, to have two characters. */
  readonly #fewest: readonly number[];

  constructor(pattern: Pattern, starts: readonly number[]) {
    this.#pattern = pattern;
    this.#cuts = [...starts, pattern.letters.length];
    this.pieces = starts.map((start, at) => pattern.letters.slice(start, starts[at + 1]));
    this.#fewest = this.pieces.map((piece) => (piece.length > 1 && !isCjk(piece[0]) ? 1 : 2));
  }

  /**
   * Visits the parts that start with the piece `from`. One that is a whole text has the fit `WHOLE_WORD`,
   * and one that starts a text and ends the word has `WORD_START`. Any other has two characters or more.
   */
  forEachPart(from: number, cells: Cells, row: number, visit: PartVisitor): void {
    const { letters } = this.#pattern;
    const first = this.#cuts[from];
    const initial = letters[first];
    let text = row;
    let opener = 0;
    for (let start = row; ; start++) {
      while ((cells[start] & IDENTITY) !== initial && cells[start] < BOUNDARY) start++;
      if (cells[start] === END) return;
      if (cells[start] >= BOUNDARY) {
        text = start;
        opener = nextLetter(cells, text);
        continue;
      }
      let to = from + 1;
      for (let at = start, letter = first; (cells[at] & IDENTITY) === letters[letter]; ) {
        const last = at;
        at = nextLetter(cells, at);
        if (++letter < this.#cuts[to]) continue;
        let fit = IN_PARTS;
        if (start === opener && !isLetter(cells[at])) fit = WHOLE_WORD;
        else if (start === opener && letter === letters.length) fit = WORD_START;
        // A part of over three pieces is also two shorter ones.
        if (fit !== IN_PARTS || (to - from >= this.#fewest[from] && to - from <= 3)) {
          const marks = this.#pattern.gradeMarks(cells, start, last, first, letter);
          const field = cells[text] & CODE_POINT;
          visit({ likeness: LETTERS, marks, fit, field, opening: ELSEWHERE, start, last }, to);
        }
        if (letter === letters.length || (++to - from > 3 && start !== opener)) break;
      }
    }
  }

  /**
   * Visits the grades with which it is a whole text and then starts one in another field, as a full name
   * does. They count as one text, in the former's field.
   */
  forEachAcrossFields(cells: Cells, row: number, visit: (grades: Grades) => void): void {
    const end = this.pieces.length;
    let seen: Set<number> | undefined;
    this.forEachPart(0, cells, row, (head, from) => {
      if (head.fit !== WHOLE_WORD || from === end) return;
      // An array can hold one text any number of times.
      const name = costOf(head) * MOST_PIECES + from;
      seen ??= new Set();
      if (seen.has(name)) return;
      seen.add(name);
      this.forEachPart(from, cells, row, (tail, to) => {
        if (to < end || tail.fit === IN_PARTS || tail.field === head.field) return;
        const opening = tail.fit === WHOLE_WORD ? EQUALS : OPENS;
        visit({ ...tail, marks: Math.max(head.marks, tail.marks), field: head.field, opening });
      });
    });
  }

  /** Visits the grades with which its parts lie anywhere, if they do. They count as the worst one does. */
  findInParts(cells: Cells, row: number, visit: (grades: Grades) => void): void {
    const end = this.pieces.length;
    // For each piece: the worst part of the best way to get there, and its cost.
    const worst: Grades[] = [BEST];
    const costs = [0];
    let from = 0;
    const take: PartVisitor = (part, to) => {
      if (part.fit === WORD_START && to - from < this.#fewest[from]) return;
      part.fit = IN_PARTS;
      const cost = Math.max(costs[from], costOf(part));
      while (costs.length <= to) costs.push(Number.POSITIVE_INFINITY);
      if (cost >= costs[to]) return;
      costs[to] = cost;
      worst[to] = cost === costs[from] ? worst[from] : part;
    };
    for (; from < Math.min(end, costs.length); from++) {
      // Parts from here add nothing if the next two pieces are reached as well already.
      const isPassed =
        from + 2 < costs.length && Math.max(costs[from + 1], costs[from + 2]) <= costs[from];
      if (Number.isFinite(costs[from]) && !isPassed) this.forEachPart(from, cells, row, take);
    }
    if (costs.length > end) visit(worst[end]);
  }
}
