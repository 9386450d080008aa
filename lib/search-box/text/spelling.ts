import { characterEnd } from '../../keys/characters.ts';
import { SEARCH } from '../../keys/mode.ts';
import { tableOf } from '../../keys/table.ts';
import { codePointAt, unitAt } from '../../strings/utf16.ts';
import {
  ACCENT,
  BOUNDARY,
  type Cells,
  CUT,
  END,
  FIRST,
  HUMP,
  IDENTITY,
  isDigit,
  isLetter,
  LAST,
  PUNCTUATION,
  SEAM,
  SPACED,
  withRoom,
} from './cells.ts';
import { asciiCharacter, characterAt } from './characters.ts';

// The other ways to spell a text. Each gives a spelling of its own, since one that served both
// `muller` and `mueller` would have to drop the e of `blue` too.
/** `ä ö ü å ø` are `ae oe ue aa oe`. */
export const DIGRAPHS = 1;
/** `&` is the word `and`. */
export const AND = 2;
/** A `+` before a digit is punctuation. */
export const PLUS = 4;

const SPACE = 0x20;
const PLUS_SIGN = 0x2b;
const AMPERSAND = PUNCTUATION | 0x26;
const [A, D, E, N, O, U] = [0x61, 0x64, 0x65, 0x6e, 0x6f, 0x75];

/** The letter that a digraph has in place of this accent, or 0. */
function digraphLetter(letter: number, accent: number): number {
  if (accent === (ACCENT | 0x308)) return letter === A || letter === O || letter === U ? E : 0;
  if (accent === (ACCENT | 0x30a)) return letter === A ? A : 0;
  return accent === (ACCENT | 0xf8) ? E : 0;
}

function areHalves(lead: number, trail: number): boolean {
  return lead >= 0xd800 && lead < 0xdc00 && trail >= 0xdc00 && trail < 0xe000;
}

/** Writes spellings, one after another. */
export class Speller {
  cells: Cells;
  length = 0;
  /** If asked for: where the character of each cell starts and ends in its text. */
  origins: Int32Array | undefined;
  #start = 0;
  #end = 0;
  /** The flags that the next letter gets from what has come since the last. */
  #pending = 0;
  /** Where that last letter is, or -1. */
  #last = -1;
  /** The other ways that would change the spelling. */
  #ways = 0;

  constructor(room: number, keepsOrigins = false) {
    this.cells = new Int32Array(room);
    if (keepsOrigins) this.origins = new Int32Array(2 * room);
  }

  /** Writes every spelling of `text`. */
  spell(text: string, field: number): void {
    const plain = this.length;
    const ways = this.spellPlainly(text, field);
    const end = this.length;
    for (let some = ways; some > 0; some = (some - 1) & ways) this.respell(plain, end, some);
  }

  /** Writes the first spelling of `text`, and returns the other ways that apply to it. */
  spellPlainly(text: string, field: number): number {
    const table = tableOf(SEARCH);
    let wasSmall = false;
    let wasCjk = false;
    this.#open(BOUNDARY | field);
    for (let start = 0, end = 0; start < text.length; start = end) {
      // Nothing in ASCII joins a character, but for a space, and writing two is as writing one.
      const unit = unitAt(text, start);
      const isAscii = unit < 0x80 && (start + 1 === text.length || unitAt(text, start + 1) < 0x80);
      end = isAscii ? start + 1 : characterEnd(text, start, table);
      const { cells, isCapital, isSmall, isCjk } = isAscii
        ? asciiCharacter(unit)
        : characterAt(text, start, end);
      if (cells.length === 0) continue;
      this.#start = start;
      this.#end = end;
      this.#write(cells[0], (wasSmall && isCapital ? HUMP : 0) | (wasCjk || isCjk ? CUT : 0));
      for (let at = 1; at < cells.length; at++) this.#write(cells[at], 0);
      wasSmall = isSmall;
      wasCjk = isCjk;
    }
    this.#endWord();
    return this.#ways;
  }

  /** Writes the spelling from `start` to `end` again, in these other ways. */
  respell(start: number, end: number, ways: number): void {
    let letter = 0;
    this.#open(this.cells[start]);
    for (let at = start + 1; at < end; at++) {
      const cell = this.cells[at];
      const identity = cell & IDENTITY;
      this.#start = this.origins?.[2 * at] ?? 0;
      this.#end = this.origins?.[2 * at + 1] ?? 0;
      if (cell & SPACED) this.#write(SPACE, 0);
      if (ways & AND && identity === AMPERSAND) {
        for (const part of [SPACE, A, N, D, SPACE]) this.#write(part, 0);
      } else if (ways & PLUS && identity === PLUS_SIGN && this.#isNextDigit(at + 1, end)) {
        this.#write(PUNCTUATION | PLUS_SIGN, 0);
      } else {
        this.#write(identity, cell & (HUMP | CUT));
      }
      if (isLetter(cell)) letter = identity;
      const second = ways & DIGRAPHS ? digraphLetter(letter, identity) : 0;
      if (second !== 0) this.#write(second, 0);
    }
    this.#endWord();
  }

  /** Ends the spellings of an item. */
  close(): void {
    this.#push(END);
  }

  #isNextDigit(at: number, end: number): boolean {
    return at < end && isDigit(this.cells[at]) && (this.cells[at] & FIRST) === 0;
  }

  #open(boundary: number): void {
    this.#push(boundary);
    this.#pending = FIRST;
    this.#last = -1;
    this.#ways = 0;
  }

  #endWord(): void {
    if (this.#last >= 0) this.cells[this.#last] |= LAST;
  }

  /** `flags` are for a letter. */
  #write(cell: number, flags: number): void {
    const before = this.#last < 0 ? 0 : this.cells[this.#last] & IDENTITY;
    if (cell === SPACE) {
      this.#pending = FIRST | SPACED;
    } else if (areHalves(before, cell) && this.#pending === 0 && this.#last === this.length - 1) {
      // As in the key, the halves of a surrogate pair meet when what lay between them is dropped.
      this.cells[this.#last] += codePointAt(String.fromCharCode(before, cell), 0) - before;
    } else if (isLetter(cell)) {
      let all = flags | this.#pending;
      if (all & FIRST) this.#endWord();
      if (isDigit(cell)) {
        if (all & FIRST) all |= isDigit(before) ? SEAM : 0;
        else if (before === PLUS_SIGN) this.#ways |= PLUS;
      }
      this.#pending = 0;
      this.#last = this.length;
      this.#push(cell | all);
    } else if (cell & ACCENT) {
      // A separator has no accents: ´ stands for an apostrophe, though it decomposes to an acute.
      if (this.#pending & FIRST) return;
      if (digraphLetter(before, cell) !== 0) this.#ways |= DIGRAPHS;
      this.#push(cell);
    } else {
      if (cell === AMPERSAND) this.#ways |= AND;
      this.#push(cell | (this.#pending & SPACED));
      this.#pending = FIRST;
    }
  }

  #push(cell: number): void {
    const at = this.length++;
    if (at === this.cells.length) this.cells = withRoom(this.cells, at + 1);
    this.cells[at] = cell;
    if (this.origins === undefined) return;
    this.origins = withRoom(this.origins, 2 * this.length);
    this.origins[2 * at] = this.#start;
    this.origins[2 * at + 1] = this.#end;
  }
}
