import { unitAt } from '../../strings/utf16.ts';

/** No unit, no number, or no escape. */
export const NONE = -1;

/**
 * What a terminal's sequence is read as: the zero-width space. Its key is empty and it parts words,
 * which is just what a change of colour does.
 */
export const INVISIBLE = 0x200b;

/** One way to escape characters, all of whose escapes a program writes or undoes in one go. */
export interface Kind {
  /** The one or two units that its escapes can start with. */
  readonly openers: string;
  /** Reads on from one of those, and gives the code point that the escape stands for, or NONE. */
  parse(reader: Reader): number;
}

function digitOf(unit: number): number {
  if (unit >= 0x30 && unit <= 0x39) return unit - 0x30;
  const letter = unit | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x61 + 10 : Number.POSITIVE_INFINITY;
}

/** Reads escapes in one text, and keeps track of how much of it each answer depends on. */
export class Reader {
  readonly text: string;
  /** The next unit to be read. After an escape, that is where it ends. */
  index = 0;
  /** The end of all that was looked at. It lies beyond the text if more text could matter. */
  seen = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The code point of the escape at `start`, or NONE. */
  read(kind: Kind, start: number): number {
    this.index = this.seen = start;
    return kind.parse(this);
  }

  /** The next unit, or NONE at the end. A program such as `grep` may colour half an escape. */
  next(): number {
    const { text } = this;
    let { index } = this;
    while (index < text.length && unitAt(text, index) === INVISIBLE) index++;
    this.index = index + 1;
    if (index >= this.seen) this.seen = index + 1;
    return index < text.length ? unitAt(text, index) : NONE;
  }

  /** Reads `expected`, or else nothing. */
  accept(expected: string): boolean {
    const { index } = this;
    for (let at = 0; at < expected.length; at++) {
      if (this.next() === unitAt(expected, at)) continue;
      this.index = index;
      return false;
    }
    return true;
  }

  /** Reads as many as `most` digits. Gives NONE if there are fewer than `fewest`. */
  number(radix: number, fewest: number, most = fewest): number {
    let value = 0;
    for (let count = 0; count < most; count++) {
      const { index } = this;
      const digit = digitOf(this.next());
      if (digit >= radix) {
        this.index = index;
        return count < fewest ? NONE : value;
      }
      value = value * radix + digit;
    }
    return value;
  }
}
