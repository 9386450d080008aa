// A few bytes of input can ask for more than the heap holds, and V8 aborts when it runs out.

const LONGEST_PADDING = 2 ** 24;

/** The longest array that a split returns. V8 aborts, too, on an array of about 2 ** 27 items. */
export const MOST_PIECES = 2 ** 25;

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

export function checkPieceCount(count: number): void {
  if (count > MOST_PIECES) {
    throw new RangeError(`text would split into more than the limit of ${MOST_PIECES} pieces`);
  }
}
