// Which ways of finding a word are tried, for a search and for highlighting alike.

import { type Cells, CUT, isDigit, isLetter } from '../text/cells.ts';
import { stemsOf } from './endings.ts';
import { forEachInitials } from './initials.ts';
import { Parts } from './parts.ts';
import { Pattern } from './pattern.ts';
import { NOTHING, type PlaceVisitor } from './place.ts';
import { editsAllowed, NearPattern } from './typos.ts';

/** Initials are compared afresh from each word on, and no abbreviation is longer. */
const MOST_INITIALS = 12;
/** Each letter can take a pass over an item. */
const LONGEST_ACROSS = 32;

/** A word of a query, ready to be found in an item whose cells start at `row`. */
export class Word {
  /** Its plain spelling, and one with digraphs if it has umlauts. Either will do. */
  readonly patterns: readonly Pattern[];
  readonly letters: readonly number[];
  /** The accents and punctuation that were typed with it. */
  readonly marks: readonly number[];
  readonly isCjk: boolean;
  readonly parts: Parts | undefined;
  readonly mayBeInitials: boolean;
  /** How it is forgiven, if it is: with typos, without its ending, and cut between two fields. */
  near: readonly NearPattern[] = [];
  stems: readonly Pattern[] = [];
  halves: Parts | undefined;

  /** `written` has digraphs. It is taken apart only if it has no more than `mostPieces`. */
  constructor(plain: number[], written: number[], mostPieces: number) {
    const pattern = new Pattern(plain);
    const { length } = pattern.letters;
    const cells = plain.filter(isLetter);
    this.patterns = written.length > plain.length ? [pattern, new Pattern(written)] : [pattern];
    this.letters = pattern.letters;
    const { before, after, accents } = this.patterns[this.patterns.length - 1];
    this.marks = before.concat(after, ...accents.filter((some) => some !== undefined));
    this.isCjk = cells.some((cell) => cell & CUT);
    const cuts = this.isCjk ? [...cells.keys()].filter((at) => at === 0 || cells[at] & CUT) : [];
    if (cuts.length > 1 && cuts.length <= mostPieces) this.parts = new Parts(pattern, cuts);
    this.mayBeInitials = length > 1 && length <= MOST_INITIALS && !cells.some(isDigit);
  }

  forgive(isAlone: boolean): void {
    const { letters, patterns } = this;
    const edits = editsAllowed(letters, isAlone);
    if (edits > 0) this.near = patterns.map((one) => new NearPattern(one.letters, edits));
    this.stems = stemsOf(letters).map((stem) => new Pattern(stem));
    if (this.isCjk || letters.length > LONGEST_ACROSS) return;
    this.halves = new Parts(patterns[0], [...letters.keys()]);
  }

  /** Visits its places by its own letters, and by initials if it starts no word. */
  forEachAsTyped(cells: Cells, row: number, visit: PlaceVisitor): void {
    let startsWord = false;
    for (const pattern of this.patterns) {
      pattern.forEachPlace(cells, row, (place) => {
        startsWord ||= place.starts !== NOTHING;
        return visit(place);
      });
    }
    if (this.mayBeInitials && !startsWord) forEachInitials(this.letters, cells, row, visit);
  }

  /** Visits its places with another ending, or with typos. */
  forEachNear(cells: Cells, row: number, visit: PlaceVisitor): void {
    for (const stem of this.stems) {
      stem.forEachPlace(cells, row, (place) => {
        place.way = 'ending';
        if (place.starts !== NOTHING && place.ends !== NOTHING && !place.runsOn) visit(place);
      });
    }
    for (const one of this.near) one.forEachPlace(cells, row, visit);
  }
}
