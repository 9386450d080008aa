// Finds a word a few edits from the start of a word of the text.

import {
  BOUNDARY,
  type Cells,
  CODE_POINT,
  END,
  FIRST,
  isDigit,
  nextLetter,
  startsWord,
} from '../text/cells.ts';
import { EditCounter, letterBit, START, TOO_MANY } from '../text/edits.ts';
import { NOTHING, type Place, type PlaceVisitor, placeAt } from './place.ts';

const LONGEST_WITH_TYPOS = 64;
/** A word this short is one edit from too many others, unless other words were typed beside it. */
export const LONGEST_SHORT = 3;

// The text is read afresh from each start of a word, so one that repeats itself, as `aAaAaA` does, could
// be read 64 times over. So once this many comparisons have overlapped that matched or were long, the text
// is taken to have the word, and no more overlap. The vocabulary has such a text, as it is no deeper.
const LONG = 12;
const MOST_OVERLAPS = 8;

/** The edits that a word may be off by. Its digits do not count. */
export function editsAllowed(letters: readonly number[], isAlone: boolean): number {
  const { length } = letters.filter((letter) => !isDigit(letter));
  if (length < (isAlone ? LONGEST_SHORT + 1 : 2) || letters.length > LONGEST_WITH_TYPOS) return 0;
  return length < 6 ? 1 : 2;
}

/** One spelling of a word of a query, ready to be found with so many edits. */
export class NearPattern {
  readonly letters: readonly number[];
  readonly edits: number;
  /** The edits that it may be off by where a space is missing too. */
  readonly editsRunningOn: number;
  readonly #counter: EditCounter;
  readonly #digits: readonly number[];
  readonly #bits: number;

  constructor(letters: readonly number[], edits: number) {
    this.letters = letters;
    this.edits = edits;
    this.editsRunningOn = letters.length > LONGEST_SHORT + 1 ? 1 : 0;
    this.#counter = new EditCounter(letters);
    this.#digits = letters.filter(isDigit);
    this.#bits = letters.reduce((bits, letter) => bits | letterBit(letter), 0);
  }

  /**
   * Notes the slip that a place takes, from the `letterBit`s of its initial and of all its letters. Says
   * whether it is forgiven.
   */
  describe(place: Place, initial: number, letters: number): boolean {
    place.hasOtherInitial = initial !== letterBit(this.letters[0]);
    place.hasStrayLetter = (this.#bits & ~letters) !== 0;
    place.hasUntypedLetter = (letters & ~this.#bits) !== 0;
    return place.ends !== NOTHING || this.letters.length > LONGEST_SHORT;
  }

  /** Visits its places in the item whose cells start at `row`. */
  forEachPlace(cells: Cells, row: number, visit: PlaceVisitor): void {
    // Where the last comparison ended that matched or was long.
    let reach = row;
    let overlaps = 0;
    for (let start = row, text = row; cells[start] !== END; start++) {
      if (cells[start] >= BOUNDARY) [text, overlaps] = [start, 0];
      if (!startsWord(cells, start)) continue;
      if (start < reach && overlaps >= MOST_OVERLAPS) continue;
      const last = this.#compare(cells, text, start, visit);
      if (last === undefined) continue;
      if (start < reach && ++overlaps === MOST_OVERLAPS) {
        const place = placeAt('typo', cells, text, start, last);
        visit({ ...place, edits: 2, runsOn: true, ends: NOTHING, hasOtherInitial: true });
      }
      reach = last;
    }
  }

  /** Visits the places that begin at `start`. If there is one, or it read far, it returns how far. */
  #compare(cells: Cells, text: number, start: number, visit: PlaceVisitor): number | undefined {
    const digits = this.#digits;
    let last: number | undefined;
    let state = START;
    let runsOn = false;
    let digitsRead = 0;
    let found = 0;
    for (let at = start, depth = 0; cells[at] < BOUNDARY; at = nextLetter(cells, at)) {
      const letter = cells[at] & CODE_POINT;
      if (at > start && cells[at] & FIRST) runsOn = true;
      if (digits.length > 0 && isDigit(letter) && letter !== digits[digitsRead++]) break;
      state = this.#counter.step(state, depth++, letter, runsOn ? this.editsRunningOn : this.edits);
      if (state === 0) break;
      if (depth >= LONG) last = at;
      found |= letterBit(letter);
      const edits = this.#counter.edits(state, depth);
      if (edits === TOO_MANY || digitsRead < digits.length) continue;
      const place = placeAt('typo', cells, text, start, at);
      place.runsOn = runsOn;
      place.edits = edits;
      if (!this.describe(place, letterBit(cells[start]), found)) continue;
      visit(place);
      last = at;
    }
    return last;
  }
}
