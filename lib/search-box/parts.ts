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
export const MOST_PIECES = 16;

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
   * Visits the grades with which the whole word is found. A whole text and then the start of one in
   * another field, as in a full name, count as one text in the former's field. Other parts count as the
   * worst of them does.
   */
  forEachWay(cells: Cells, row: number, visit: (grades: Grades) => void): void {
    const end = this.pieces.length;
    // Before each piece: the whole texts that reach it, and the worst part of the best way to reach it.
    const heads: (Grades[] | undefined)[] = [];
    const worst: (Grades | undefined)[] = [BEST];
    let from = 0;
    const take: PartVisitor = (part, to) => {
      if (from === 0 && part.fit === WHOLE_WORD) {
        const known = heads[to] ?? [];
        if (!known.some((head) => costOf(head) === costOf(part)))
          heads[to] = [...known, { ...part }];
      } else if (to === end && part.fit !== IN_PARTS) {
        const opening = part.fit === WHOLE_WORD ? EQUALS : OPENS;
        for (const { marks, field } of heads[from] ?? []) {
          if (field !== part.field)
            visit({ ...part, marks: Math.max(marks, part.marks), field, opening });
        }
      }
      if (part.fit === WORD_START && to - from < this.#fewest[from]) return;
      part.fit = IN_PARTS;
      const before = worst[from] ?? BEST;
      const chain = costOf(before) > costOf(part) ? before : part;
      const known = worst[to];
      if (known === undefined || costOf(chain) < costOf(known)) worst[to] = chain;
    };
    for (; from < Math.min(end, worst.length); from++) {
      if (worst[from] !== undefined) this.forEachPart(from, cells, row, take);
    }
    if (worst[end] !== undefined) visit(worst[end]);
  }
}
