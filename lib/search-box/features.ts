// A feature is a small fact about a spelling, as a hash. A text can match a word of a query only if it
// has the word's features, so most rows are ruled out without being read. Letters count as neighbours
// across separators, since a word may run on over those.
//
// `forEachBatch` gives what a text has, and the functions after it what a query asks for.

import {
  BOUNDARY,
  type Cells,
  CODE_POINT,
  FIRST,
  HUMP,
  IDENTITY,
  isLetter,
  LAST,
} from './cells.ts';
import { startsSyllable } from './initials.ts';

const [INSIDE, WORD_START, WORD_END, WORD, TEXT_START, TEXT, INITIALS, MARK] = [
  1, 2, 3, 4, 5, 6, 7, 8,
];

function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

const batch = /* @__PURE__ */ new Int32Array(256);
/** No cell gives more features, with the two that end a text. */
const MOST_PER_CELL = 16;

/** Visits the features of the spelling at the boundary `text`, some at a time. Some may come twice. */
export function forEachBatch(
  cells: Cells,
  text: number,
  visit: (features: Int32Array, count: number) => void,
): void {
  let count = 0;
  let read = 0;
  // Hashes of the last letter, the last two, the word so far and the text so far.
  let previous = 0;
  let previousPair = 0;
  let word = 0;
  let whole = 0;
  // And of the first letters of the last word and the last two, and likewise of syllables.
  let initial = 0;
  let initials = 0;
  let consonant = 0;
  let consonants = 0;
  // A bit for each of the latest letters, which is set if it started a word.
  let starts = 0;
  for (let at = text + 1; cells[at] < BOUNDARY; at++) {
    if (count > batch.length - MOST_PER_CELL) {
      visit(batch, count);
      count = 0;
    }
    const cell = cells[at];
    if (!isLetter(cell)) {
      batch[count++] = markFeature(cell);
      continue;
    }
    const letter = cell & CODE_POINT;
    const single = mix(0, letter);
    const pair = mix(previous, letter);
    word = cell & FIRST ? single : mix(word, letter);
    whole = mix(whole, letter);
    starts = (starts << 1) | (cell & (FIRST | HUMP) ? 1 : 0);
    batch[count++] = mix(single, INSIDE);
    if (read > 0) batch[count++] = mix(pair, INSIDE);
    if (starts & 1) {
      batch[count++] = mix(single, WORD_START);
      if (initial !== 0) batch[count++] = mix(mix(initial, letter), INITIALS);
      if (initials !== 0) batch[count++] = mix(mix(initials, letter), INITIALS);
      initials = initial && mix(initial, letter);
      initial = single;
    }
    if (starts & 2) batch[count++] = mix(pair, WORD_START);
    if (starts & 4) batch[count++] = mix(mix(previousPair, letter), WORD_START);
    if (++read <= 3) batch[count++] = mix(whole, TEXT_START);
    if (cell & LAST) {
      batch[count++] = mix(pair, WORD_END);
      batch[count++] = mix(word, WORD);
      batch[count++] = mix(word, ~WORD);
    }
    if (startsSyllable(cells, at)) {
      if (consonant !== 0) batch[count++] = mix(mix(consonant, letter), INITIALS);
      if (consonants !== 0) batch[count++] = mix(mix(consonants, letter), INITIALS);
      consonants = consonant && mix(consonant, letter);
      consonant = single;
    }
    previous = single;
    previousPair = pair;
  }
  batch[count++] = mix(whole, TEXT);
  batch[count++] = mix(whole, ~TEXT);
  visit(batch, count);
}

type Letters = readonly number[];

/** Those of a longer word would rule out few more rows. */
const MOST_LETTERS = 16;

function hash(letters: Letters, start: number, end: number, kind: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = mix(value, letters[at]);
  return mix(value, kind);
}

export function markFeature(cell: number): number {
  return mix(mix(0, cell & IDENTITY), MARK);
}

/** Adds to `features` those that a text must have, if `letters` lie in it in a certain way. */
export type Features = (letters: Letters, features: number[]) => void;

export function featuresOf(letters: Letters, kinds: readonly Features[]): number[] {
  const features: number[] = [];
  for (const add of kinds) add(letters, features);
  return features;
}

/** The first letter, the first two and the first three. */
function addPrefixes(letters: Letters, kind: number, features: number[]): void {
  for (let end = 1; end <= Math.min(letters.length, 3); end++)
    features.push(hash(letters, 0, end, kind));
}

/** Each run of `length` letters. */
function addRuns(letters: Letters, length: number, kind: number, features: number[]): void {
  for (let end = length; end <= Math.min(letters.length, MOST_LETTERS); end++) {
    features.push(hash(letters, end - length, end, kind));
  }
}

/** Twice, as nothing else tells what is `a` from the many that start with it. */
function addWhole(letters: Letters, kind: number, features: number[]): void {
  features.push(hash(letters, 0, letters.length, kind), hash(letters, 0, letters.length, ~kind));
}

export const inside: Features = (letters, features) => {
  addRuns(letters, 2, INSIDE, features);
  addRuns(letters, 1, INSIDE, features);
};
export const asInitials: Features = (letters, features) => {
  addRuns(letters, 3, INITIALS, features);
  addRuns(letters, 2, INITIALS, features);
};
export const atWordStart: Features = (letters, features) =>
  addPrefixes(letters, WORD_START, features);
export const atTextStart: Features = (letters, features) =>
  addPrefixes(letters, TEXT_START, features);
export const asWord: Features = (letters, features) => addWhole(letters, WORD, features);
export const asText: Features = (letters, features) => addWhole(letters, TEXT, features);
export const atWordEnd: Features = (letters, features) => {
  if (letters.length > 1)
    features.push(hash(letters, letters.length - 2, letters.length, WORD_END));
};
