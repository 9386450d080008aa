// A few bytes of input can ask for more than the heap holds, and V8 aborts when it runs out.

const LONGEST_PADDING = 2 ** 24;

/** V8's limit on 64-bit machines, in code units. */
export const LONGEST_STRING = 2 ** 29 - 24;

/** The longest array that a split returns. V8 aborts, too, on an array of about 2 ** 27 items. */
export const MOST_PIECES = 2 ** 25;

/** Forty arrays that each hold the one before twice would print for minutes before they overflow. */
const LONGEST_REPETITION = 2 ** 25;

/** Checks how many characters are to be made up for `cause`, such as `'width'`. */
export function checkPadding(count: number, cause: string): void {
  if (count > LONGEST_PADDING) {
    throw new RangeError(
      `${cause} is too large: it would add ${count} characters, and the limit is ${LONGEST_PADDING}`,
    );
  }
}

/** `fill`, `count` times. Nothing if `count` is negative. */
export function padding(fill: string, count: number, cause: string): string {
  checkPadding(count, cause);
  return count > 0 ? fill.repeat(count) : '';
}

/** Checks the length of a result, in code units, before any of it is made. */
export function checkLength(length: number): void {
  if (length > LONGEST_STRING) {
    throw new RangeError(`the result would be ${length} units long, which no string can be`);
  }
}

/** Checks how many pieces a split has, or is about to have. */
export function checkPieceCount(count: number): void {
  if (count > MOST_PIECES) {
    throw new RangeError(`text would split into more than the limit of ${MOST_PIECES} pieces`);
  }
}

/** Checks how many units `repr` has spent on collections that it had printed already. */
export function checkRepetition(length: number): void {
  if (length > LONGEST_REPETITION) {
    throw new RangeError(
      `value repeats its collections too often: the limit for the repeats is ${LONGEST_REPETITION} units`,
    );
  }
}
