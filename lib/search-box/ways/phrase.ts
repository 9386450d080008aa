// Facts about how the places of several words lie in their text.

import { ACCENT, BOUNDARY, type Cells, END, FIRST, IDENTITY, SPACED } from '../text/cells.ts';
import type { Place } from './place.ts';

/** No two words that are neighbours start further apart, and the search for one must end. */
const FARTHEST = 100;

/** Whether `next` lies after `place`, with no word between them. */
export function follows(place: Place, next: Place, cells: Cells): boolean {
  const distance = next.start - place.last;
  if (next.text !== place.text || distance <= 0 || distance > FARTHEST) return false;
  for (let at = place.last + 1; at < next.start; at++) if (cells[at] & FIRST) return false;
  return true;
}

/** How many words of the first place's text start in none of `places`, up to `most`. */
export function wordsLeftOver(places: readonly Place[], cells: Cells, most: number): number {
  let count = 0;
  for (let at = places[0].text + 1; cells[at] < BOUNDARY && count < most; at++) {
    if (cells[at] & FIRST && !places.some(({ start, last }) => start <= at && at <= last)) count++;
  }
  return count;
}

/** Whether `text` has just these letters and punctuation, and a space wherever one was typed. */
export function equals(typed: readonly number[], cells: Cells, text: number): boolean {
  let matched = 0;
  for (let at = text + 1; cells[at] < BOUNDARY; at++) {
    if (cells[at] & ACCENT) continue;
    const compared = matched === 0 ? IDENTITY : IDENTITY | (typed[matched] & SPACED);
    if (matched === typed.length || (cells[at] ^ typed[matched++]) & compared) return false;
  }
  return matched === typed.length;
}

/** Whether the item whose cells start at `row` has these punctuation marks in a row. */
export function hasSigns(signs: readonly number[], cells: Cells, row: number): boolean {
  for (let at = row; cells[at] !== END; at++) {
    if (signs.every((sign, next) => (cells[at + next] & IDENTITY) === sign)) return true;
  }
  return signs.length === 0;
}
