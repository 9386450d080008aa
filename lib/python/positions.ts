// Python counts in code points and JavaScript in code units. Throughout lib/python, an index is a
// count of code points and an offset is a count of code units.

import { forgetLastMatch, isLatin1 } from '../host/patterns.ts';
import { checkString } from '../strings/arguments.ts';
import { firstWhere } from '../strings/binary-search.ts';
import { isSurrogate, nextCodePoint, splitsPair } from '../strings/utf16.ts';

// A pair is two units, so reading every other unit finds it. Unrolled like this, V8 is six times
// as fast as it is in a search for a surrogate.
const STRIDE = '[^\\ud800-\\udfff][^]';
const PAIRLESS = new RegExp(`(?:${STRIDE.repeat(8)})*(?:${STRIDE})*`, 'y');

/** Up to this length, a loop is done before a regular expression has started. */
const SHORT_LENGTH = 40;

/** Up to this length, reading a span costs about as much as one more regular expression. */
const BLOCK_LENGTH = 256;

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

  /** Counts the pairs before a position, in which each pair counts for `1 + extra`. */
  #pairsBefore(position: number, extra: 0 | 1): number {
    return firstWhere(0, this.#pairCount, (at) => this.#pairs[at] + extra * at >= position);
  }

  #scanTo(end: number): void {
    const { text } = this;
    while (this.#scanned < end) {
      const start = skipPairless(text, this.#scanned, end);
      this.#scanned = Math.min(start + BLOCK_LENGTH, end);
      for (let offset = start; offset < this.#scanned; offset++) {
        if (splitsPair(text, offset + 1)) this.#addPair(offset - this.#pairCount);
      }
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

/** Moves from `start` towards `end`, past units that start no pair. It may stop early. */
function skipPairless(text: string, start: number, end: number): number {
  if (end - start > SHORT_LENGTH) return skipLongPairless(text, start, end);
  // Every pair that starts before `end` has one of these units.
  for (let at = start + 1; at <= end && at < text.length; at += 2) {
    if (isSurrogate(text.charCodeAt(at))) return at - 1;
  }
  return end;
}

function skipLongPairless(text: string, start: number, end: number): number {
  // To read a little too far costs less than to make a slice.
  const span = start === 0 && text.length - end < BLOCK_LENGTH ? text : text.slice(start, end);
  if (span.length > BLOCK_LENGTH && isLatin1(span)) return end;
  PAIRLESS.lastIndex = 0;
  PAIRLESS.test(span);
  if (text.length > BLOCK_LENGTH) forgetLastMatch();
  // The last unit that was passed has not been read.
  return Math.min(start + Math.max(0, PAIRLESS.lastIndex - 1), end);
}

function countPairs(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (splitsPair(text, at + 1)) count++;
  return count;
}

/** The index at `offset`, which is inside `text` or at its end, and splits no pair. */
export function indexAt(text: string, offset: number): number {
  if (offset > SHORT_LENGTH && text.length >= KEPT_LENGTH) {
    return keptPositions(text).indexAt(offset);
  }
  const start = skipPairless(text, 0, offset);
  return start === offset ? offset : offset - countPairs(text, start, offset);
}

/** The offset at `index`, which is not negative. It is past the end of `text` if `index` is. */
export function offsetAt(text: string, index: number): number {
  if (index > text.length) return index;
  if (index > SHORT_LENGTH && text.length >= KEPT_LENGTH) {
    return keptPositions(text).offsetAt(index);
  }
  let offset = skipPairless(text, 0, index);
  for (let count = offset; count < index; count++) offset = nextCodePoint(text, offset);
  return offset;
}

/** Whether `len(text)` is 1. */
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
