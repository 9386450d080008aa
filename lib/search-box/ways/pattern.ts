// Finds a word as it was typed.

import {
  ACCENT,
  BOUNDARY,
  type Cells,
  CODE_POINT,
  END,
  FIRST,
  IDENTITY,
  isLetter,
  nextLetter,
  PUNCTUATION,
  SEAM,
  startsWord,
} from '../text/cells.ts';
import { AS_TYPED, LACKS_MARKS, MORE_MARKS, type PlaceVisitor, placeAt } from './place.ts';

/** Marks are checked again at each place, so only those on this many letters count. */
const MARKED_LETTERS = 32;
/** Nor does more punctuation than this count on either side of a word. */
const MOST_PUNCTUATION = 4;

/** Whether the marks of this kind that lie beside `at`, on the side of `step`, include `mark`. */
function hasMark(cells: Cells, at: number, step: number, mark: number): boolean {
  for (let near = at + step; cells[near] & (ACCENT | PUNCTUATION); near += step) {
    if ((cells[near] & IDENTITY) === mark) return true;
  }
  return false;
}

/** One spelling of a word of a query, ready to be found. */
export class Pattern {
  readonly letters: number[] = [];
  /** The accents of each letter that has some. */
  readonly accents: (number[] | undefined)[] = [];
  /** The punctuation that touches it. */
  readonly before: number[] = [];
  readonly after: number[] = [];
  /** As in Knuth-Morris-Pratt: how much is left of a match of each length when it cannot go on. */
  readonly #borders = [0, 0];

  constructor(cells: readonly number[]) {
    const { letters } = this;
    for (const cell of cells) {
      if (isLetter(cell)) {
        letters.push(cell & CODE_POINT);
      } else if (cell & PUNCTUATION) {
        const side = letters.length === 0 ? this.before : this.after;
        if (side.length < MOST_PUNCTUATION) side.push(cell & IDENTITY);
      } else if (letters.length > 0 && letters.length <= MARKED_LETTERS) {
        this.accents[letters.length - 1] = [...(this.accents[letters.length - 1] ?? []), cell];
      }
    }
    for (let length = 1; length < letters.length; length++) {
      this.#borders.push(this.#advance(this.#borders[length], letters[length]));
    }
  }

  /**
   * Visits its places in the item whose cells start at `row`. It may lie inside a word, start one and
   * run on, or run on from digit to digit.
   */
  forEachPlace(cells: Cells, row: number, visit: PlaceVisitor): void {
    const { length, 0: initial } = this.letters;
    let text = row;
    let matched = 0;
    let start = 0;
    // The latest word to start: after a digit, if it is one, and otherwise.
    let seam = 0;
    let gap = 0;
    for (let at = row; ; at++) {
      let cell = cells[at];
      // Most of a search that reads many items is spent in this loop.
      if (matched === 0) {
        while ((cell & IDENTITY) !== initial && cell < BOUNDARY) cell = cells[++at];
      }
      if (cell === END) return;
      if (cell >= BOUNDARY) {
        text = at;
        matched = 0;
      }
      if (!isLetter(cell)) continue;
      if (cell & SEAM) seam = at;
      else if (cell & FIRST) gap = at;

      if (matched === 0) start = at;
      const next = this.#advance(matched === length ? this.#borders[length] : matched, cell);
      if (next > 0) for (; matched >= next; matched--) start = nextLetter(cells, start);
      matched = next;
      if (matched < length) continue;

      if (gap > start && !startsWord(cells, start)) continue;
      const place = placeAt('letters', cells, text, start, at);
      place.runsOn = gap > start || seam > start;
      place.marks = this.gradeMarks(cells, start, at, 0, length);
      if (seam > start) place.marks = Math.max(place.marks, MORE_MARKS);
      if (visit(place) === true) return;
    }
  }

  /** Grades the marks of its letters `from` up to `to`, which are found from `start` to `last`. */
  gradeMarks(cells: Cells, start: number, last: number, from: number, to: number): number {
    const { before, after, accents, letters } = this;
    if (from === 0) {
      for (const mark of before) if (!hasMark(cells, start, -1, mark)) return LACKS_MARKS;
    }
    if (to === letters.length) {
      for (const mark of after) if (!hasMark(cells, last, 1, mark)) return LACKS_MARKS;
    }
    // A word that is typed without accents says nothing about them.
    if (accents.length === 0) return AS_TYPED;
    let grade = AS_TYPED;
    for (let letter = from, at = start; letter < Math.min(to, MARKED_LETTERS); letter++) {
      const typed = accents[letter];
      if (typed?.some((accent) => !hasMark(cells, at, 1, accent))) return LACKS_MARKS;
      if (cells[at + 1 + (typed?.length ?? 0)] & ACCENT) grade = MORE_MARKS;
      at = nextLetter(cells, at);
    }
    return grade;
  }

  #advance(matched: number, cell: number): number {
    const letter = cell & CODE_POINT;
    let length = matched;
    while (length > 0 && this.letters[length] !== letter) length = this.#borders[length];
    return this.letters[length] === letter ? length + 1 : 0;
  }
}
