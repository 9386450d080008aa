// An automaton that counts the edits between a typed word and the start of another word. An edit adds,
// drops or changes a letter, or swaps two neighbours.
//
// Its state has five bits for each count of edits. After `depth` letters, bit `b` says that so many
// edits turn them into the first `depth + b - 2` letters of the typed word. Two more groups hold the
// swaps whose first half has been read. In the state 0, nothing that follows can match.

const BAND = 0b11111;
/** The bits of a state that need at most no edit, one and two. */
const WITHIN = [BAND, 0b00000_11111_00000_11111_11111, -1];

/** The state before any letter. */
export const START = 0b11100_01100_00100;
/** More edits than any word is allowed. */
export const TOO_MANY = 3;

/** The fewest edits with which the letters so far could go on to match. */
export function fewestEdits(state: number): number {
  if (state & BAND) return 0;
  if (state & (BAND << 5)) return 1;
  return state & (BAND << 10) ? 2 : TOO_MANY;
}

export class EditCounter {
  readonly #length: number;
  /** The letters, with room on both sides for the band. */
  readonly #padded: readonly number[];

  constructor(letters: readonly number[]) {
    this.#length = letters.length;
    this.#padded = [-1, -1, ...letters, -1, -1, -1, -1, -1, -1];
  }

  /** Reads one more letter after `depth` of them, and keeps what needs no more than `edits`. */
  step(state: number, depth: number, letter: number, edits: number): number {
    const typed = this.#padded;
    const same =
      +(typed[depth] === letter) |
      (+(typed[depth + 1] === letter) << 1) |
      (+(typed[depth + 2] === letter) << 2) |
      (+(typed[depth + 3] === letter) << 3) |
      (+(typed[depth + 4] === letter) << 4);
    const none = state & BAND;
    const one = (state >> 5) & BAND;
    const two = (state >> 10) & BAND;
    // The terms are a letter that is right, changed, added, dropped and swapped.
    const none2 = none & same;
    const one2 =
      (one & same) | none | (none >> 1) | (none2 << 1) | ((state >> 15) & (same << 1) & BAND);
    const two2 = (two & same) | one | (one >> 1) | (one2 << 1) | ((state >> 20) & (same << 1));
    const swaps = (none & (same >> 1)) | ((one & (same >> 1)) << 5);
    return (none2 | (one2 << 5) | (two2 << 10) | (swaps << 15)) & WITHIN[edits];
  }

  /** The `letterBit`s of the letters that may keep a state alive. */
  nextLetters(state: number, depth: number, edits: number): number {
    if (fewestEdits(state) < edits) return -1;
    const band = (state | (state >> 5) | (state >> 10) | (state >> 16) | (state >> 21)) & BAND;
    let letters = 0;
    for (let bit = 0; bit < 5; bit++) {
      if (band & (1 << bit)) letters |= letterBit(this.#padded[depth + bit]);
    }
    return letters;
  }

  /** The edits between the whole typed word and the `depth` letters that have been read. */
  edits(state: number, depth: number): number {
    const bit = this.#length - depth + 2;
    return bit < 0 || bit > 4 ? TOO_MANY : fewestEdits(state & (0b00001_00001_00001 << bit));
  }
}

/** Stands for a letter in a set of 32 bits, in which the letters of an alphabet stay apart. */
export function letterBit(letter: number): number {
  return 1 << (letter & 31);
}
