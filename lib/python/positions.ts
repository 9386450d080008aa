// Python counts in code points and JavaScript in code units. Throughout lib/python, an index is a
// count of code points and an offset is a count of code units.

import { checkString } from '../arguments.ts';
import { isLead, isTrail, nextCodePoint } from '../utf16.ts';

// On a one-byte string, V8 knows that this cannot match without reading it.
const LEAD = /[\ud800-\udbff]/;

/** Up to this length, a loop is done before a regular expression has started. */
const SHORT_LENGTH = 16;

/** From this length, the positions in the last text are kept for the next call. */
const KEPT_LENGTH = 2048;

const NO_PAIRS = new Int32Array(0);

/** Converts between indices and offsets in one text, which it reads once, as far as needed. */
export class Positions {
  text: string;
  /** The index of each surrogate pair that starts before the offset `#scanned`. */
  #pairs = NO_PAIRS;
  #pairCount = 0;
  #scanned = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** The index at `offset`, which is inside the text or at its end, and splits no pair. */
  indexAt(offset: number): number {
    this.#scanTo(offset);
    return offset - this.#pairsBefore(offset, 1);
  }

  /** The offset at `index`. It is past the end of the text if `index` is. */
  offsetAt(index: number): number {
    this.#scanTo(Math.min(2 * index, this.text.length));
    return index + this.#pairsBefore(index, 0);
  }

  /** Bisects for the pairs before a position, in which each pair counts for `1 + extra`. */
  #pairsBefore(position: number, extra: 0 | 1): number {
    let low = 0;
    let high = this.#pairCount;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#pairs[middle] + extra * middle < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #scanTo(end: number): void {
    const { text } = this;
    const start = this.#scanned;
    if (end <= start) return;
    this.#scanned = end;
    if (!LEAD.test(text.slice(start, end))) return;
    for (let offset = start; offset < end; offset++) {
      if (startsPair(text, offset)) this.#addPair(offset - this.#pairCount);
    }
  }

  #addPair(index: number): void {
    if (this.#pairCount === this.#pairs.length) {
      const grown = new Int32Array(2 * this.#pairCount + 16);
      grown.set(this.#pairs);
      this.#pairs = grown;
    }
    this.#pairs[this.#pairCount++] = index;
  }
}

let kept: Positions | undefined;

function forget(): void {
  kept = undefined;
}

/**
 * Python code walks a text with `find(text, sub, start)` in a loop, which would be quadratic if
 * each call counted from the beginning. The text is let go as soon as the caller yields.
 */
function keptPositions(text: string): Positions {
  if (kept === undefined) Promise.resolve().then(forget);
  if (kept?.text !== text) kept = new Positions(text);
  // An equal string may be another object, and only the same object compares in constant time.
  kept.text = text;
  return kept;
}

function startsPair(text: string, offset: number): boolean {
  return isLead(text.charCodeAt(offset)) && isTrail(text.charCodeAt(offset + 1));
}

/** The index at `offset`, which is inside `text` or at its end, and splits no pair. */
export function indexAt(text: string, offset: number): number {
  if (offset > SHORT_LENGTH) {
    if (text.length >= KEPT_LENGTH) return keptPositions(text).indexAt(offset);
    if (!LEAD.test(text.slice(0, offset))) return offset;
  }
  let index = offset;
  for (let at = 0; at < offset; at++) if (startsPair(text, at)) index--;
  return index;
}

/** The offset at `index`, which is not negative. It is past the end of `text` if `index` is. */
export function offsetAt(text: string, index: number): number {
  if (index > text.length) return index;
  if (index > SHORT_LENGTH) {
    if (text.length >= KEPT_LENGTH) return keptPositions(text).offsetAt(index);
    if (!LEAD.test(text.slice(0, index))) return index;
  }
  let offset = 0;
  for (let count = 0; count < index; count++) offset = nextCodePoint(text, offset);
  return offset;
}

export function isOneCodePoint(text: string): boolean {
  return nextCodePoint(text, 0) === text.length;
}

/**
 * The number of code points in `text`.
 *
 * @example
 * len('a😀'); // 2
 */
export function len(text: string): number {
  checkString(text, 'text');
  return indexAt(text, text.length);
}
