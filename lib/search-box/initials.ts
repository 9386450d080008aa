import { BOUNDARY, type Cells, CODE_POINT, END, FIRST, HUMP, IDENTITY } from './cells.ts';
import { AS_TYPED, ELSEWHERE, EQUALS, INITIALS, OPENS, type Place, WHOLE_WORD } from './rules.ts';

/** Initials are compared afresh from each word on, and no abbreviation is longer. */
export const MOST_INITIALS = 12;

function startsWord(cells: Cells, at: number): boolean {
  return (cells[at] & (FIRST | HUMP)) !== 0;
}

const isConsonant = (letter: number): boolean => letter >= 0x1100 && letter < 0x1160;
const isVowel = (letter: number): boolean => letter > 0x1160 && letter < 0x11a8;

/** The key spells a Korean syllable out, and only its first consonant is followed by a vowel. */
export function startsSyllable(cells: Cells, at: number): boolean {
  return isConsonant(cells[at] & IDENTITY) && isVowel(cells[at + 1] & (IDENTITY | FIRST));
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
  const nextInitial = (from: number): number => {
    let at = from + 1;
    while (cells[at] < BOUNDARY && !isInitial(cells, at)) at++;
    return at;
  };
  let text = row;
  let first = -1;
  for (let start = row; cells[start] !== END; start++) {
    if (cells[start] >= BOUNDARY) {
      text = start;
      first = -1;
    }
    if ((cells[start] & IDENTITY) !== letters[0] || !isInitial(cells, start)) continue;
    const initials: number[] = [];
    let at = start;
    for (; (cells[at] & IDENTITY) === letters[initials.length]; at = nextInitial(at))
      initials.push(at);
    if (initials.length < letters.length) continue;
    if (first < 0) first = nextInitial(text);
    const opening = start > first ? ELSEWHERE : cells[at] < BOUNDARY ? OPENS : EQUALS;
    const field = cells[text] & CODE_POINT;
    const last = initials[initials.length - 1];
    visit(
      { likeness: INITIALS, marks: AS_TYPED, fit: WHOLE_WORD, field, opening, start, last },
      initials,
    );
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
  if (isConsonant(letters[0])) findAmong(startsSyllable, letters, cells, row, visit);
}
