// What `wholeWord` takes a word to be. The classes are those of UTS #18.

import { backend } from '../backend/index.ts';
import { forgetLastMatch, propertyPattern } from '../patterns.ts';
import { codePointAt, LAST_CODE_POINT, nextCodePoint, previousCodePoint } from '../utf16.ts';

const OTHER = 1;
const WORD = 2;
/** It counts as the character that it sits on. */
const MARK = 3;
/** It is looked past. */
const FORMAT = 4;

/** The scripts that put no spaces between words, so that any position may be the edge of one. */
const UNSPACED_SCRIPTS =
  'Hani Hira Kana Bopo Yiii Tang Nshu Thai Laoo Khmr Mymr Tale Talu Lana Tavt Ahom Tibt Java Bali';

/** The letters that those scripts share, such as the mark of a long vowel in kana. */
const SHARED_LETTERS = '\u3000-\u30ff\uff66-\uff9f';

function isUnspaced(character: string): boolean {
  // Thai is the first of them, and this spares the others the parsing of the pattern.
  if (character < '\u0e00') return false;
  const scripts = UNSPACED_SCRIPTS.replace(/(\w+) ?/g, '\\p{sc=$1}');
  const found = character.search(propertyPattern(`[${scripts}${SHARED_LETTERS}]`)) === 0;
  forgetLastMatch();
  return found;
}

function classify(character: string): number {
  const { has } = backend;
  if (has(character, 'M')) return MARK;
  if (has(character, 'Cf')) return character === '\u200b' ? OTHER : FORMAT;
  const isWord = has(character, 'Alphabetic') || has(character, 'Nd') || has(character, 'Pc');
  return isWord && !isUnspaced(character) ? WORD : OTHER;
}

let classes: Uint8Array | undefined;

function classAt(text: string, index: number): number {
  if (index < 0 || index >= text.length) return OTHER;
  const codePoint = codePointAt(text, index);
  classes ??= new Uint8Array(LAST_CODE_POINT + 1);
  classes[codePoint] ||= classify(String.fromCodePoint(codePoint));
  return classes[codePoint];
}

/** Where the marks and format characters before `index` begin. */
function startOfRun(text: string, index: number): number {
  let start = index;
  while (classAt(text, previousCodePoint(text, start)) >= MARK)
    start = previousCodePoint(text, start);
  return start;
}

/** A stand-in for the text before `index`, as far as words go. Empty if it settles nothing. */
export function contextBefore(text: string, index: number): string {
  const start = startOfRun(text, index);
  if (start === 0) return '';
  return classAt(text, previousCodePoint(text, start)) === WORD ? 'a' : ' ';
}

/** Whether `character` is looked past, so that what follows it still counts. */
export function isFormat(character: string): boolean {
  return classAt(character, 0) === FORMAT;
}

/** A stretch of marks and format characters. */
interface Run {
  readonly start: number;
  readonly end: number;
  /** The positions from `start` up to this one lie inside a word. */
  readonly lastInside: number;
}

/** Says which positions of one text a whole word may begin or end at. */
export class WordEdges {
  readonly #text: string;
  readonly #offset: number;
  /** The latest for each end of a match. Reading a long one again would take quadratic time. */
  #runs: Run[] = [];

  /** Positions count from `offset`. The text before that, and after the part searched, counts too. */
  constructor(text: string, offset: number) {
    this.#text = text;
    this.#offset = offset;
  }

  has(position: number): boolean {
    const text = this.#text;
    const index = position + this.#offset;
    const left = classAt(text, previousCodePoint(text, index));
    if (left === OTHER) return true;
    const right = classAt(text, index);
    if (right === OTHER || (left === WORD && right === WORD)) return right === OTHER;
    return index > this.#runAround(index).lastInside;
  }

  /** The first position for which more text could change the answer. */
  firstUnsettled(): number {
    const text = this.#text;
    let index = text.length;
    while (classAt(text, previousCodePoint(text, index)) === FORMAT) {
      index = previousCodePoint(text, index);
    }
    return contextBefore(text, index) === 'a' ? index - this.#offset : Number.POSITIVE_INFINITY;
  }

  #runAround(index: number): Run {
    const known = this.#runs.find(({ start, end }) => start <= index && index <= end);
    if (known !== undefined) return known;

    const text = this.#text;
    const start = startOfRun(text, index);
    let end = start;
    let lastInside = -1;
    for (; classAt(text, end) >= MARK; end = nextCodePoint(text, end)) {
      if (classAt(text, end) === MARK) lastInside = end;
    }
    if (classAt(text, end) === WORD) lastInside = end;
    if (contextBefore(text, start) !== 'a') lastInside = -1;

    const run = { start, end, lastInside };
    this.#runs = [run, ...this.#runs.slice(0, 1)];
    return run;
  }
}
