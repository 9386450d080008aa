// An automaton that counts the edits between a word of the query and the start of another word.
//
// Its state has five bits for each count of edits. After `depth` letters, bit `b` says that so many
// edits turn them into the first `depth + b - 2` letters of the typed word. Two more groups hold the
// swaps whose first half has been read.

import {
  BOUNDARY,
  type Cells,
  CODE_POINT,
  END,
  FIRST,
  HUMP,
  IDENTITY,
  LAST,
  nextLetter,
} from './cells.ts';
import { countWords } from './phrase.ts';
import { ELSEWHERE, EQUALS, type PlaceVisitor, typoGrade, WHOLE_WORD } from './rules.ts';

/** A word is read afresh from each capital in it, so its length needs a limit. */
const LONGEST_WITH_TYPOS = 64;

/** A word with typos takes four times as long to find, so a hit may have only this many. */
export const MOST_WITH_TYPOS = 3;

export function editsAllowed(letters: number): number {
  if (letters < 4 || letters > LONGEST_WITH_TYPOS) return 0;
  return letters < 6 ? 1 : 2;
}

const BAND = 0b11111;
/** More edits than any word is allowed. */
export const TOO_MANY = 3;

export class Typos {
  /** The state before any letter. In the state 0, nothing that follows can match. */
  readonly start: number;
  readonly #letters: readonly number[];
  /** The letters, with room on both sides for the band. */
  readonly #padded: readonly number[];
  readonly #allowed: number;

  constructor(letters: readonly number[], edits: number) {
    this.#letters = letters;
    this.#padded = [-1, -1, ...letters, -1, -1, -1, -1, -1, -1];
    this.#allowed = edits === 1 ? BAND | (BAND << 5) | (BAND << 15) : -1;
    this.start = (0b00100 | (0b01100 << 5) | (0b11100 << 10)) & this.#allowed;
  }

  /** Reads one more letter after `depth` of them. */
  step(state: number, depth: number, letter: number): number {
    const typed = this.#padded;
    const same =
      +(typed[depth] === letter) |
      (+(typed[depth + 1] === letter) << 1) |
      (+(typed[depth + 2] === letter) << 2) |
      (+(typed[depth + 3] === letter) << 3) |
      (+(typed[depth + 4] === letter) << 4);
    const none = state & BAND;
    const one = (state >> 5) & BAND;
    const two = (state >> 10) & BAND;
    // The terms are a letter that is right, changed, added, dropped and swapped.
    const none2 = none & same;
    const one2 =
      (one & same) | none | (none >> 1) | (none2 << 1) | ((state >> 15) & (same << 1) & BAND);
    const two2 = (two & same) | one | (one >> 1) | (one2 << 1) | ((state >> 20) & (same << 1));
    const swaps = (none & (same >> 1)) | ((one & (same >> 1)) << 5);
    return (none2 | (one2 << 5) | (two2 << 10) | (swaps << 15)) & this.#allowed;
  }

  /** The bits of the band whose letters keep a state alive that has no edit to spare. */
  nextLetters(state: number): number {
    return (state | (state >> 5) | (state >> 10) | (state >> 16) | (state >> 21)) & BAND;
  }

  /** The edits between the whole typed word and the `depth` letters that have been read. */
  edits(state: number, depth: number): number {
    const bit = this.#letters.length - depth + 2;
    return bit < 0 || bit > 4 ? TOO_MANY : fewestEdits(state & (0b00001_00001_00001 << bit));
  }

  /** Visits the start of each word that is near enough, in the item whose cells start at `row`. */
  forEachPlace(cells: Cells, row: number, wordCount: number, visit: PlaceVisitor): void {
    let text = row;
    let opening = -1;
    for (let start = row; cells[start] !== END; start++) {
      if (cells[start] >= BOUNDARY) {
        text = start;
        opening = -1;
      }
      if ((cells[start] & (FIRST | HUMP)) === 0) continue;
      let fewest = TOO_MANY;
      let last = start;
      for (let at = start, depth = 0, state = this.start; state !== 0; at = nextLetter(cells, at)) {
        state = this.step(state, depth++, cells[at] & CODE_POINT);
        const edits = this.edits(state, depth);
        if (edits <= fewest) {
          fewest = edits;
          last = at;
        }
        if (cells[at] & LAST) break;
      }
      if (fewest === TOO_MANY) continue;
      // A text with a typo is taken to equal the query if it has as many words.
      if (opening < 0) opening = countWords(cells, text) === wordCount ? EQUALS : ELSEWHERE;
      visit({
        likeness: typoGrade(fewest, (cells[last] & LAST) !== 0),
        marks: this.#gradeSlip(cells, start, last),
        fit: WHOLE_WORD,
        field: cells[text] & CODE_POINT,
        opening,
        start,
        last,
      });
    }
  }

  /** People seldom get the first letter wrong, and swap, drop or double more letters than they make up. */
  #gradeSlip(cells: Cells, start: number, last: number): number {
    const isMadeUp = this.#letters.some((letter) => {
      for (let at = start; at <= last; at++) if ((cells[at] & IDENTITY) === letter) return false;
      return true;
    });
    return Number((cells[start] & IDENTITY) !== this.#letters[0]) + Number(isMadeUp);
  }
}

/** The fewest edits with which the letters so far could go on to match. */
export function fewestEdits(state: number): number {
  if (state & BAND) return 0;
  if (state & (BAND << 5)) return 1;
  return state & (BAND << 10) ? 2 : TOO_MANY;
}
