import { BOUNDARY, type Cells, CODE_POINT, END, FIRST, HUMP, IDENTITY } from './cells.ts';
import { AS_TYPED, ELSEWHERE, EQUALS, INITIALS, OPENS, type Place, WHOLE_WORD } from './rules.ts';

/** Initials are compared afresh from each word on, and no abbreviation is longer. */
export const MOST_INITIALS = 12;

export function startsWord(cells: Cells, at: number): boolean {
  return (cells[at] & (FIRST | HUMP)) !== 0;
}

/** The key spells a Korean syllable out, and only its first consonant is followed by a vowel. */
export function startsSyllable(cells: Cells, at: number): boolean {
  return (
    ((cells[at] & IDENTITY) - 0x1100) >>> 0 < 0x60 &&
    ((cells[at + 1] & (IDENTITY | FIRST)) - 0x1161) >>> 0 < 0x47
  );
}

/** Takes the grades, and the cell of each initial. */
type InitialsVisitor = (place: Place, initials: readonly number[]) => void;

function findAmong(
  isInitial: typeof startsWord,
  letters: readonly number[],
  cells: Cells,
  row: number,
  visit: InitialsVisitor,
): void {
  for (let text = row, end = row; cells[text] !== END; text = end) {
    const initials: number[] = [];
    for (end = text + 1; cells[end] < BOUNDARY; end++)
      if (isInitial(cells, end)) initials.push(end);
    for (let from = 0; from + letters.length <= initials.length; from++) {
      let to = from;
      while (
        to - from < letters.length &&
        (cells[initials[to]] & CODE_POINT) === letters[to - from]
      )
        to++;
      if (to - from < letters.length) continue;
      const opening = from > 0 ? ELSEWHERE : to < initials.length ? OPENS : EQUALS;
      const field = cells[text] & CODE_POINT;
      const [start, last] = [initials[from], initials[to - 1]];
      visit(
        { likeness: INITIALS, marks: AS_TYPED, fit: WHOLE_WORD, field, opening, start, last },
        initials.slice(from, to),
      );
    }
  }
}

/** Visits the places where `letters` start words in a row, or Korean syllables. */
export function forEachInitials(
  letters: readonly number[],
  cells: Cells,
  row: number,
  visit: InitialsVisitor,
): void {
  findAmong(startsWord, letters, cells, row, visit);
  if ((letters[0] - 0x1100) >>> 0 < 0x60) findAmong(startsSyllable, letters, cells, row, visit);
}
