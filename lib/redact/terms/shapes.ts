// How each form of a term may be laid out in a text. A form is a row of *cells*, and its shape says
// which cell a unit of the text fills, and what may lie between two of them.

import { unitAt } from '../../strings/utf16.ts';
import { isLetter } from '../letters.ts';

export const MISMATCH = -1;

/** A cell of a piece that stands for any. It shows how much of a stream could yet become one. */
export const ANY = '*';

export interface Shape {
  /** The cell that comes next after `unit`, or MISMATCH. `count` cells before `at` are filled. */
  next(cells: string, at: number, unit: string, count: number): number;
  /** Whether a line that ends in `ending` may end between two cells. Without it, `next` decides. */
  mayEndLine?(ending: string, count: number): boolean;
}

/** Anchors have these, but they are punctuation all the same. */
export const withoutOpeners = (cells: string): string => cells.replace(/[%&#]/g, '');

const isGap = (unit: string): boolean => !isLetter(unitAt(unit, 0)) || '%&#'.includes(unit);

/** What programs put between bytes. `assert` starts the lines of a diff with `+` and `-`. */
export const partsBytes = (unit: string): boolean => unit <= ' ' || `,:+-'"`.includes(unit);

export const NAME_SEPARATORS = " .-_'";

/** Fills the cell at `at`, or the one after the spaces there. */
function pastSpaces(cells: string, at: number, unit: string): number {
  let next = at;
  while (cells[next] === ' ') next++;
  return cells[next] === unit ? next + 1 : MISMATCH;
}

/** Each unit as it is. */
export const EXACT: Shape = {
  next: (cells, at, unit) => (cells[at] === unit ? at + 1 : MISMATCH),
};

/** A space in the cells stands for any one separator, or for none. */
export const NAME: Shape = {
  next(cells, at, unit) {
    if (!NAME_SEPARATORS.includes(unit)) return pastSpaces(cells, at, unit);
    return cells[at] === ' ' ? at + 1 : MISMATCH;
  },
};

/** Some letters in a row, with any punctuation between them but no white space. */
export const PIECE: Shape = {
  next(cells, at, unit) {
    if (isGap(unit)) return unit > ' ' ? at : MISMATCH;
    return cells[at] === unit || (cells[at] === ANY && unit < '\x80') ? at + 1 : MISMATCH;
  },
};

// A stream holds back a line that may end in the first bytes of a secret. Many lines end in a number or
// an id, so only those count that end like a row of a dump, or in a number that could be one byte.
const PRINTABLE = String.raw`(?<![\d.])([4-9]\d|1[0-2]\d|[2-7][\da-f])`;
const ROW_ENDINGS = [
  String.raw`${PRINTABLE}(\x1b\[\d*m)?,`,
  String.raw`( +[\da-f]{2,3}){6}`,
  String.raw`\n[\da-f]{56,62}`,
];
const ENDS_ROW = new RegExp(String.raw`(${ROW_ENDINGS.join('|')})\s*$`, 'i');
const ENDS_IN_BYTE = /([\s[,:][\da-f]{2,3}[,:]|[\s[,][\da-f]{2,3}|\n\s*[\da-f]{8,})\s*$/i;
const SURE_CELLS = 6;

/** A space in the cells stands for any separators, or for none. */
export const BYTES: Shape = {
  next(cells, at, unit) {
    if (!partsBytes(unit)) return pastSpaces(cells, at, unit);
    return cells[at] === ' ' ? at : MISMATCH;
  },
  mayEndLine: (ending, count) =>
    count >= SURE_CELLS || ENDS_ROW.test(ending) || ENDS_IN_BYTE.test(ending),
};

/** Some digits in a row, with any separators between them after the first byte. */
export const PIECE_OF_BYTES: Shape = {
  next(cells, at, unit, count) {
    if (partsBytes(unit)) return count >= 2 ? at : MISMATCH;
    const isDigit = (unit >= '0' && unit <= '9') || (count > 0 && unit >= 'a' && unit <= 'f');
    return cells[at] === unit || (cells[at] === ANY && isDigit) ? at + 1 : MISMATCH;
  },
  mayEndLine: (ending) => ENDS_ROW.test(ending),
};

/** How many units `mayEndLine` is shown. */
const ENDING_LENGTH = 64;

/** Whether the unit at `position` is a line break that `shape` cannot go on after. */
export function endsAtLine(shape: Shape, text: string, position: number, count: number): boolean {
  if (shape.mayEndLine === undefined || text[position] !== '\n') return false;
  const start = position - ENDING_LENGTH;
  return !shape.mayEndLine(
    start < 0 ? `\n${text.slice(0, position)}` : text.slice(start, position),
    count,
  );
}
