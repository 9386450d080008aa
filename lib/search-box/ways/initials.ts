// Finds a word as the first letters of words in a row, or the first consonants of Korean syllables.

import { BOUNDARY, type Cells, END, IDENTITY, startsSyllable, startsWord } from '../text/cells.ts';
import { type PlaceVisitor, placeAt, TEXT, WORD } from './place.ts';

export function forEachInitials(
  letters: readonly number[],
  cells: Cells,
  row: number,
  visit: PlaceVisitor,
): void {
  for (let start = row, text = row; cells[start] !== END; start++) {
    if (cells[start] >= BOUNDARY) text = start;
    if ((cells[start] & IDENTITY) !== letters[0]) continue;
    for (const isInitial of [startsWord, startsSyllable]) {
      if (!isInitial(cells, start)) continue;
      const initials: number[] = [];
      let at = start;
      while ((cells[at] & IDENTITY) === letters[initials.length]) {
        initials.push(at++);
        while (cells[at] < BOUNDARY && !isInitial(cells, at)) at++;
      }
      if (initials.length < letters.length) continue;
      const place = placeAt('initials', cells, text, start, initials[initials.length - 1]);
      place.ends = cells[at] >= BOUNDARY ? TEXT : WORD;
      if (visit(place, initials) === true) return;
    }
  }
}
