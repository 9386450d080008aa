import {
  ACCENT,
  BOUNDARY,
  type Cells,
  CODE_POINT,
  FIRST,
  IDENTITY,
  isLetter,
  nextBoundary,
  nextLetter,
  SPACED,
} from './cells.ts';
import { ELSEWHERE, EQUALS, OPENS } from './rules.ts';

/** Texts with more words than fit in this many bits are not told apart by their number. */
export const COUNT_BITS = 4;
export const MOST_COUNTED = (1 << COUNT_BITS) - 1;

export function countWords(cells: Cells, text: number): number {
  let count = 0;
  for (let at = nextBoundary(cells, text) - 1; at > text; at--) if (cells[at] & FIRST) count++;
  return Math.min(count, MOST_COUNTED);
}

/** Whether the text has just these letters and punctuation, and a space wherever one was typed. */
function equals(typed: readonly number[], cells: Cells, text: number): boolean {
  let matched = 0;
  for (let at = text + 1; cells[at] < BOUNDARY; at++) {
    if (cells[at] & ACCENT) continue;
    const compared = matched === 0 ? IDENTITY : IDENTITY | (typed[matched] & SPACED);
    if (matched === typed.length || (cells[at] ^ typed[matched++]) & compared) return false;
  }
  return matched === typed.length;
}

function startsWith(letters: readonly number[], cells: Cells, text: number): boolean {
  let at = text;
  for (const letter of letters) {
    at = nextLetter(cells, at);
    if ((cells[at] & IDENTITY) !== letter) return false;
  }
  return true;
}

/** A query as a whole. It serves one search, since it knows a text by its offset. */
export class Phrase {
  /** Its spellings, without their accents. */
  readonly spellings: readonly (readonly number[])[];
  /** The letters of each. */
  readonly letters: readonly (readonly number[])[];
  readonly wordCount: number;
  #text = -1;
  #opening = ELSEWHERE;

  constructor(spellings: readonly (readonly number[])[], wordCount: number) {
    this.spellings = spellings.map((cells) => cells.filter((cell) => (cell & ACCENT) === 0));
    this.letters = spellings.map((cells) =>
      cells.filter(isLetter).map((cell) => cell & CODE_POINT),
    );
    this.wordCount = Math.min(wordCount, MOST_COUNTED);
  }

  /** Grades the spelling that starts at the boundary `text`. */
  openingOf(cells: Cells, text: number): number {
    if (text !== this.#text) {
      this.#text = text;
      this.#opening = ELSEWHERE;
      for (let at = 0; at < this.letters.length && this.#opening !== EQUALS; at++) {
        if (!startsWith(this.letters[at], cells, text)) continue;
        this.#opening = equals(this.spellings[at], cells, text) ? EQUALS : OPENS;
      }
    }
    return this.#opening;
  }
}
