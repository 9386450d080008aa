// What `wholeWord` takes a word to be. The classes are those of UTS #18.

import { backend } from '../../backend/index.ts';
import { forgetLastMatch, propertyPattern } from '../../host/patterns.ts';
import {
  codePointAt,
  LAST_CODE_POINT,
  nextCodePoint,
  previousCodePoint,
} from '../../strings/utf16.ts';

/** Says which positions of one text a whole word may begin or end at. */
export interface WordEdges {
  has(position: number): boolean;
  /** Whether more text at the end could put `position` inside a word. */
  dependsOnMore(position: number): boolean;
}

export interface WordRule {
  /** Positions count from `offset`. The text before that, and after the part searched, counts too. */
  edgesOf(text: string, offset: number): WordEdges;
  /** Whether there is an edge between two units, if no other text can change that. It saves time. */
  isEdgeBetween?(left: number, right: number): boolean | undefined;
  /** Whether an edge after the code point at `index` depends on what comes before that instead. */
  looksPast(text: string, index: number): boolean;
  /** How many units before those it may depend on. */
  readonly reach: number;
}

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

export function isUnspaced(character: string): boolean {
  // Thai is the first of them, and this spares the others the parsing of the pattern.
  if (character < '\u0e00') return false;
  const scripts = UNSPACED_SCRIPTS.replace(/(\w+) ?/g, '\\p{sc=$1}');
  const found = character.search(propertyPattern(`[${scripts}${SHARED_LETTERS}]`)) === 0;
  forgetLastMatch();
  return found;
}

/** Tables `classify`, which gives 1 to 255, for the code point at an index. Beyond the text it is 1. */
export function classifier(
  classify: (character: string, codePoint: number) => number,
): (text: string, index: number) => number {
  let classes: Uint8Array | undefined;
  return (text, index) => {
    if (index < 0 || index >= text.length) return OTHER;
    const codePoint = codePointAt(text, index);
    classes ??= new Uint8Array(LAST_CODE_POINT + 1);
    classes[codePoint] ||= classify(String.fromCodePoint(codePoint), codePoint);
    return classes[codePoint];
  };
}

const classAt = /* @__PURE__ */ classifier((character) => {
  if (backend.has(character, 'M')) return MARK;
  if (backend.has(character, 'Cf')) return character === '\u200b' ? OTHER : FORMAT;
  const isWord =
    backend.has(character, 'Alphabetic') ||
    backend.has(character, 'Nd') ||
    backend.has(character, 'Pc');
  return isWord && !isUnspaced(character) ? WORD : OTHER;
});

/** Whether there is an edge between two classes, or undefined if it depends on a run of marks. */
function isPlainEdge(left: number, right: number): boolean | undefined {
  if (left === OTHER || right === OTHER) return true;
  return left === WORD && right === WORD ? false : undefined;
}

/** A stretch of marks and format characters. */
interface Run {
  readonly start: number;
  /** Unless it follows a word, nothing depends on where it ends, and this is as far as is known. */
  end: number;
  /** The positions from `start` up to this one lie inside a word. */
  readonly lastInside: number;
  readonly followsWord: boolean;
}

function runFrom(text: string, start: number): Run {
  const followsWord = classAt(text, previousCodePoint(text, start)) === WORD;
  let end = start;
  let lastInside = -1;
  if (followsWord) {
    for (; classAt(text, end) >= MARK; end = nextCodePoint(text, end)) {
      if (classAt(text, end) === MARK) lastInside = end;
    }
    if (classAt(text, end) === WORD) lastInside = end;
  }
  return { start, end, lastInside, followsWord };
}

class Edges implements WordEdges {
  readonly #text: string;
  readonly #offset: number;
  /** The latest for each end of a match. Reading a long one again would take quadratic time. */
  #runs: Run[] = [];

  constructor(text: string, offset: number) {
    this.#text = text;
    this.#offset = offset;
  }

  has(position: number): boolean {
    const text = this.#text;
    const index = position + this.#offset;
    const isEdge = isPlainEdge(classAt(text, previousCodePoint(text, index)), classAt(text, index));
    return isEdge ?? index > this.#runAround(index).lastInside;
  }

  dependsOnMore(position: number): boolean {
    const index = position + this.#offset;
    if (index < this.#text.length && classAt(this.#text, index) !== FORMAT) return false;
    const { end, lastInside, followsWord } = this.#runAround(index);
    return followsWord && end === this.#text.length && index > lastInside;
  }

  #runAround(index: number): Run {
    const text = this.#text;
    let start = index;
    let run = this.#knownRunAt(start);
    while (run === undefined && classAt(text, previousCodePoint(text, start)) >= MARK) {
      start = previousCodePoint(text, start);
      run = this.#knownRunAt(start);
    }
    if (run === undefined) {
      run = runFrom(text, start);
      this.#runs = [run, ...this.#runs.slice(0, 1)];
    }
    run.end = Math.max(run.end, index);
    return run;
  }

  #knownRunAt(index: number): Run | undefined {
    for (const run of this.#runs) if (run.start <= index && index <= run.end) return run;
    return undefined;
  }
}

export const WORDS: WordRule = {
  edgesOf: (text, offset) => new Edges(text, offset),
  isEdgeBetween: (left, right) =>
    isPlainEdge(classAt(String.fromCharCode(left), 0), classAt(String.fromCharCode(right), 0)),
  looksPast: (text, index) => classAt(text, index) >= MARK,
  reach: 2,
};
