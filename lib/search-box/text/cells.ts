// Fields and queries are compared as spellings. A spelling is the loose key of a text, with the
// accents of each character kept behind it, and with a cell of 32 bits for each code point. `Łódź` is
// l, ł, o, ´, d, z, ´. Matching reads the letters, and only the order of the hits depends on the rest.

export type Cells = Int32Array;

export const CODE_POINT = (1 << 21) - 1;

/** A letter that follows a space or punctuation, or starts the text. */
export const FIRST = 1 << 21;
/** A letter that such a one follows, or that ends the text. */
export const LAST = 1 << 22;
/** A capital after a small letter. */
export const HUMP = 1 << 23;
/** A `FIRST` digit that follows a digit. */
export const SEAM = 1 << 24;
/** It starts a character, and that or the one before it is Chinese, Japanese or Korean. */
export const CUT = 1 << 25;
/** A space comes before this letter or punctuation. Spaces have no cells. */
export const SPACED = 1 << 26;

// The kinds of cell. One of none of these kinds is a letter, as digits and symbols are.
export const ACCENT = 1 << 27;
export const PUNCTUATION = 1 << 28;
/** Comes before each spelling, and holds the position of its field in place of a code point. */
export const BOUNDARY = 1 << 29;
/** Comes after the last spelling of an item. */
export const END = BOUNDARY | CODE_POINT;

/** The bits that say what a cell is, whatever lies around it. */
export const IDENTITY = CODE_POINT | ACCENT | PUNCTUATION | BOUNDARY;

export function isLetter(cell: number): boolean {
  return cell < ACCENT;
}

export function isDigit(cell: number): boolean {
  return ((cell & IDENTITY) - 0x30) >>> 0 < 10;
}

export function startsWord(cells: Cells, at: number): boolean {
  return (cells[at] & (FIRST | HUMP)) !== 0;
}

/** The key spells a Korean syllable out, and only its first consonant is followed by a vowel. */
export function startsSyllable(cells: Cells, at: number): boolean {
  const isConsonant = ((cells[at] & IDENTITY) - 0x1100) >>> 0 < 0x60;
  return isConsonant && ((cells[at + 1] & (IDENTITY | FIRST)) - 0x1161) >>> 0 < 0x47;
}

/** The next letter after `at`, or before it with a `step` of -1, or else the boundary of its spelling. */
export function nextLetter(cells: Cells, at: number, step = 1): number {
  let next = at + step;
  while ((cells[next] & (ACCENT | PUNCTUATION)) !== 0) next += step;
  return next;
}

/** The boundary that ends the spelling which starts at the boundary `at`. */
export function nextBoundary(cells: Cells, at: number): number {
  let next = at + 1;
  while (cells[next] < BOUNDARY) next++;
  return next;
}

/** The same numbers, with room for at least `length`. */
export function withRoom(numbers: Int32Array, length: number): Int32Array {
  if (length <= numbers.length) return numbers;
  const larger = new Int32Array(Math.max(length, 2 * numbers.length));
  larger.set(numbers);
  return larger;
}
