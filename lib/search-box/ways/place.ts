// What the ways of finding a word report. These are facts: only ranking.ts says what they are worth.

import { BOUNDARY, type Cells, CODE_POINT, FIRST, HUMP, LAST, nextLetter } from '../text/cells.ts';

export type Way = 'letters' | 'parts' | 'initials' | 'across' | 'ending' | 'typo';

/** What can start or end at a letter, from the largest thing down. */
export const [TEXT, WORD, CAPITAL, NOTHING] = [0, 1, 2, 3];

/** Whether a place has the accents and punctuation that were typed. Parted digits count as more. */
export const [AS_TYPED, MORE_MARKS, LACKS_MARKS] = [0, 1, 2];

/** Where and how a word is found. An index gives the best place that some rows can have, with no cells. */
export class Place {
  way: Way;
  field: number;
  /** The largest thing that starts at its first letter, and that ends at its last. */
  starts: number;
  ends: number;
  /** It takes in more than one word of the text. */
  runsOn = false;
  marks = AS_TYPED;
  edits = 0;
  hasOtherInitial = false;
  /** A letter was typed that it does not have at all, or the other way round. */
  hasStrayLetter = false;
  hasUntypedLetter = false;
  /** The cells of the boundary before its text, of its first letter and of its last. */
  text = 0;
  start = 0;
  last = 0;

  constructor(way: Way, field: number, starts: number, ends: number) {
    this.way = way;
    this.field = field;
    this.starts = starts;
    this.ends = ends;
  }
}

/** A place of initials also gives the cell of each. The visitor returns true if it has seen enough. */
export type PlaceVisitor = (place: Place, initials?: readonly number[]) => unknown;

export function startsAt(cells: Cells, start: number): number {
  if ((cells[start] & FIRST) === 0) return cells[start] & HUMP ? CAPITAL : NOTHING;
  return cells[nextLetter(cells, start, -1)] >= BOUNDARY ? TEXT : WORD;
}

export function endsAt(cells: Cells, last: number): number {
  if ((cells[last] & LAST) === 0) return NOTHING;
  return cells[nextLetter(cells, last)] >= BOUNDARY ? TEXT : WORD;
}

export function placeAt(way: Way, cells: Cells, text: number, start: number, last: number): Place {
  const field = cells[text] & CODE_POINT;
  const place = new Place(way, field, startsAt(cells, start), endsAt(cells, last));
  place.text = text;
  place.start = start;
  place.last = last;
  return place;
}
