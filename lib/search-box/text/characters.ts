// What the search box makes of single characters.

import { backend } from '../../backend/index.ts';
import { LOOSE_LETTERS } from '../../data/generated/search-box.ts';
import { forEachPair } from '../../data/mapping-layout.ts';
import { forgetLastMatch, propertyPattern } from '../../host/patterns.ts';
import { keyOf } from '../../keys/key.ts';
import { SEARCH } from '../../keys/mode.ts';
import { tableOf } from '../../keys/table.ts';
import { codePointAt, unitCount } from '../../strings/utf16.ts';
import { ACCENT, PUNCTUATION } from './cells.ts';

export interface Character {
  /** Its loose key and then its accents, with no flags. A space is here as U+0020. */
  readonly cells: ArrayLike<number>;
  readonly isCapital: boolean;
  readonly isSmall: boolean;
  readonly isCjk: boolean;
}

/** No language puts more on one letter. */
const MOST_ACCENTS = 8;
/** More than a list in Chinese or Korean has. Queries can bring any number, so it starts afresh. */
const MOST_KEPT = 2 ** 14;
const LONGEST_KEPT = 6;

let decoded: Map<number, number> | undefined;

/** The letters that only a search box merges. */
function looseLetters(): ReadonlyMap<number, number> {
  if (decoded !== undefined) return decoded;
  const letters = new Map<number, number>();
  forEachPair(LOOSE_LETTERS, (from, to) => letters.set(from, to));
  decoded = letters;
  return letters;
}

export function searchKey(text: string): string {
  return keyOf(text, tableOf(SEARCH));
}

function matches(text: string, source: string): boolean {
  const isMatch = text.search(propertyPattern(source)) === 0;
  forgetLastMatch();
  return isMatch;
}

/** Whether a letter of a key is Chinese, Japanese or Korean. The key has no katakana. */
export function isCjk(letter: number): boolean {
  return (
    letter >= 0x1100 &&
    matches(String.fromCodePoint(letter), '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Hang}ー]')
  );
}

function cellOf(codePoint: number): number {
  const loose = looseLetters().get(codePoint) ?? codePoint;
  return matches(String.fromCodePoint(loose), '\\p{P}') ? loose | PUNCTUATION : loose;
}

/**
 * Whether the loose key loses this part of a character: a mark that it drops, a letter that it
 * replaces, such as `ł`, `қ` or `髮`, or that a Korean consonant ends its syllable. The key also
 * replaces kana and digits. Those are no accents, but ways to type one thing.
 */
function isAccent(part: string): boolean {
  if (looseLetters().has(codePointAt(part, 0))) return true;
  if (searchKey(part) === part) return false;
  return backend.has(part, 'M') || part.toUpperCase() !== part || isFinalJamo(part);
}

function isFinalJamo(part: string): boolean {
  return part >= '\u11a8' && part <= '\u11ff';
}

function accentsOf(character: string): number[] {
  const { normalize } = backend;
  const accents = new Set<number>();
  for (const one of new Set(character)) {
    for (const part of normalize(normalize(normalize(one, 'NFD'), 'NFKC_CF'), 'NFD')) {
      if (accents.size < MOST_ACCENTS && isAccent(part)) accents.add(codePointAt(part, 0) | ACCENT);
    }
  }
  return [...accents];
}

function describe(character: string): Character {
  const key = searchKey(character);
  const accents = accentsOf(character);
  // A character can have millions of marks, which only a typed array keeps off the heap.
  const cells = new Int32Array(key.length + accents.length);
  let length = 0;
  for (let index = 0; index < key.length; ) {
    const codePoint = codePointAt(key, index);
    index += unitCount(codePoint);
    cells[length++] = cellOf(codePoint);
  }
  for (const accent of accents) cells[length++] = accent;
  const base = String.fromCodePoint(codePointAt(character, 0));
  const isCapital = base.toLowerCase() !== base;
  return {
    cells: length === cells.length ? cells : cells.slice(0, length),
    isCapital,
    isSmall: !isCapital && base.toUpperCase() !== base,
    isCjk: key !== '' && isCjk(codePointAt(key, 0)),
  };
}

const kept = new Map<number | string, Character>();

/** Most characters of most lists are here, and an array is quicker than a map. */
const ascii = /* @__PURE__ */ new Array<Character | undefined>(0x80);

export function asciiCharacter(unit: number): Character {
  ascii[unit] ??= describe(String.fromCharCode(unit));
  return ascii[unit];
}

/** Describes the character from `start` to `end`. */
export function characterAt(text: string, start: number, end: number): Character {
  const name = end - start === 1 ? text.charCodeAt(start) : text.slice(start, end);
  let character = kept.get(name);
  if (character === undefined) {
    character = describe(text.slice(start, end));
    if (kept.size === MOST_KEPT) kept.clear();
    if (end - start <= LONGEST_KEPT) kept.set(name, character);
  }
  return character;
}
