import { backend } from '../backend/index.ts';
import { LONGEST_PREFIX } from '../backend/kernels.ts';
import { checkRuns } from '../keys/boundaries.ts';
import { characterEnd } from '../keys/characters.ts';
import { keyOf } from '../keys/key.ts';
import { IRREGULAR, type KeyTable } from '../keys/table.ts';
import type { Match } from './match.ts';
import { skipByTable, skipToCandidate } from './skip.ts';

/**
 * Scanning this many units costs about as much as a call to the kernels. So shorter text is only
 * scanned, and each skip is followed by this much scanning, however dense the candidates are.
 */
const SCAN_LENGTH = 24;

const NOT_A_START = -1;

const hasKernels = backend.createKernels !== undefined;

/**
 * A key to search for. The Knuth-Morris-Pratt automaton reads the key of the text once, unit by
 * unit, which makes the search linear on any input. While nothing is matched, the kernels skip
 * ahead to where the start of the key may occur.
 */
export class Needle {
  readonly #table: KeyTable;
  readonly #key: string;
  readonly #prefix: string;
  /** For each count of matched code units, how many are still matched once the next one fails. */
  readonly #fallbacks: Int32Array;
  /** A ring with the offset in the text of each of the last code units read. */
  readonly #starts: Int32Array;
  #slot = 0;
  #matched = 0;

  constructor(needle: string, table: KeyTable) {
    const key = keyOf(needle, table);
    this.#table = table;
    this.#key = key;
    this.#prefix = key.slice(0, LONGEST_PREFIX);
    this.#starts = new Int32Array(key.length);
    this.#fallbacks = new Int32Array(key.length + 1);
    for (let index = 1, matched = 0; index < key.length; index++) {
      matched = this.#step(matched, key.charCodeAt(index));
      this.#fallbacks[index + 1] = matched;
    }
  }

  /** The first match that starts at or after `from`, which must begin a character. */
  find(text: string, from: number): Match | undefined {
    if (this.#key === '') return { start: from, end: from };
    const table = this.#table;
    this.#matched = 0;
    let scanUntil = from;
    for (let index = from; index < text.length; ) {
      if (
        hasKernels &&
        index >= scanUntil &&
        this.#matched === 0 &&
        text.length - index > SCAN_LENGTH
      ) {
        const candidate = skipToCandidate(table.kernels, text, index, this.#prefix);
        checkRuns(text, index, candidate, table);
        index = candidate;
        if (this.#matchesPlainlyAt(text, index))
          return { start: index, end: index + this.#key.length };
        scanUntil = index + SCAN_LENGTH + this.#prefix.length;
      } else if (!hasKernels && this.#matched === 0) {
        index = skipByTable(text, index, this.#key.charCodeAt(0), table);
      }
      let start = NOT_A_START;
      if (table.isPlainAt(text, index)) {
        start = this.#read(table.units[text.charCodeAt(index)], index);
        index++;
      } else {
        const end = characterEnd(text, index, table);
        const key = table.keyOfCharacter(text, index, end);
        // Only the last code unit of a character's key can end a match, and only the first begin one.
        for (let at = 0; at < key.length; at++) {
          start = this.#read(key.charCodeAt(at), at === 0 ? index : NOT_A_START);
        }
        index = end;
      }
      if (start !== NOT_A_START) return { start, end: index };
    }
    return undefined;
  }

  /** The matches in `text` that do not overlap, with `offset` added to each. */
  *findAll(text: string, offset: number): IterableIterator<Match> {
    for (let match = this.find(text, 0); match !== undefined; ) {
      const { start, end } = match;
      yield { start: offset + start, end: offset + end };
      if (end === text.length) return;
      match = this.find(text, end > start ? end : characterEnd(text, end, this.#table));
    }
  }

  /**
   * Confirms the usual candidate, whose units are all regular, without the automaton. If it fails,
   * the automaton reads at least as far before the next skip, so the search stays linear.
   */
  #matchesPlainlyAt(text: string, start: number): boolean {
    const key = this.#key;
    const { units } = this.#table;
    if (key.length > text.length - start) return false;
    for (let index = 0; index < key.length; index++) {
      const unit = units[text.charCodeAt(start + index)];
      if (unit !== key.charCodeAt(index) || unit === IRREGULAR) return false;
    }
    return this.#table.isPlainAt(text, start + key.length - 1);
  }

  #step(from: number, codeUnit: number): number {
    let matched = from;
    while (this.#key.charCodeAt(matched) !== codeUnit) {
      if (matched === 0) return 0;
      matched = this.#fallbacks[matched];
    }
    return matched + 1;
  }

  /** Reads one code unit of key. If that completes the needle, returns the offset that began it. */
  #read(codeUnit: number, offset: number): number {
    const { length } = this.#key;
    this.#matched = this.#step(this.#matched, codeUnit);
    if (this.#matched === 0) return NOT_A_START;
    this.#starts[this.#slot] = offset;
    this.#slot = this.#slot + 1 === length ? 0 : this.#slot + 1;
    if (this.#matched < length) return NOT_A_START;
    this.#matched = this.#fallbacks[length];
    return this.#starts[this.#slot];
  }
}
