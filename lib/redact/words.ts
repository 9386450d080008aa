// What a word is to a `Redactor`: only a run of letters, or one of digits. The fewer places lie inside
// a word, the more is masked.

import { backend } from '../backend/index.ts';
import { SEARCH } from '../keys/mode.ts';
import { tableOf } from '../keys/table.ts';
import { classifier, isUnspaced, type WordRule } from '../search/masking/index.ts';
import { nextCodePoint, previousCodePoint } from '../strings/utf16.ts';
import type { Lattice } from './escapes/lattice.ts';

const OTHER = 1;
const LETTER = 2;
const DIGIT = 3;
/** A mark, or a character with an empty key. */
export const LOOKED_PAST = 4;

/** Near an escape, a run of those that takes more units than this parts words. */
export const WORD_CONTEXT = 48;

const classAt = /* @__PURE__ */ classifier((character, codePoint) => {
  const isControl = codePoint < 0x20 || (codePoint >= 0x7f && codePoint < 0xa0);
  if (isControl || character === '\u200b') return OTHER;
  const key = tableOf(SEARCH).keyOf(codePoint);
  if (key === '' || backend.has(character, 'M')) return LOOKED_PAST;
  if (isUnspaced(character)) return OTHER;
  if (backend.has(character, 'Nd')) return DIGIT;
  // Some apostrophes are letters to Unicode.
  return backend.has(character, 'Alphabetic') && backend.has(key, 'L') ? LETTER : OTHER;
});

export const classOf = (codePoint: number): number => classAt(String.fromCodePoint(codePoint), 0);

export const isEdge = (left: number, right: number): boolean => left === OTHER || left !== right;

/**
 * Whether `codePoint` starts a word at `start` in some way of reading the text that takes an escape. That
 * may be its own, if it `isEscaped`.
 */
export function startsWordAfterEscape(
  lattice: Lattice,
  start: number,
  codePoint: number,
  isEscaped: boolean,
): boolean {
  // Where the run of what is looked past may start, and whether it has an escape from there on.
  const runs = new Map([[start, isEscaped]]);
  for (const [end, hasEscape] of runs) {
    if (end === 0 || start - end > WORD_CONTEXT) {
      if (hasEscape) return true;
      continue;
    }
    for (const last of lattice.before(end)) {
      const counts = hasEscape || last.isEscape;
      const left = classOf(last.codePoint);
      if (left === LOOKED_PAST) runs.set(last.start, counts || runs.get(last.start) === true);
      else if (counts && isEdge(left, classOf(codePoint))) return true;
    }
  }
  return false;
}

// Under `literal: true` no escape is undone, and a few common ones have to part words all the same.
// Programs rely on exactly these, so the list is closed: any other is for `escapes/grammar.ts`.

/** A terminal's control sequence starts with ESC and a bracket, and JSON spells the ESC out. */
const SEQUENCE_STARTS = ['\x1b[', '\\u001b['];
const PARAMETER_UNITS = '0123456789;:?';
const LONGEST_PARAMETERS = 56;

/** Whether the letter at `index` ends a terminal's colour code, or `\n`, `\r` or `\t` as JSON has them. */
function endsEscape(text: string, index: number): boolean {
  if (text[index - 1] === '\\') return 'nrt'.includes(text[index]);
  const floor = Math.max(0, index - LONGEST_PARAMETERS);
  let start = index;
  while (start > floor && PARAMETER_UNITS.includes(text[start - 1])) start--;
  return text[index] <= 'z' && SEQUENCE_STARTS.some((opening) => text.endsWith(opening, start));
}

/** The class of the last code point before `index` that is not looked past. */
function classBefore(text: string, index: number): number {
  let at = previousCodePoint(text, index);
  while (classAt(text, at) === LOOKED_PAST) at = previousCodePoint(text, at);
  return classAt(text, at) === LETTER && endsEscape(text, at) ? OTHER : classAt(text, at);
}

/** The first code point from `index` on that is not looked past, or else the end. */
function nextSeen(text: string, index: number): number {
  let at = index;
  while (classAt(text, at) === LOOKED_PAST) at = nextCodePoint(text, at);
  return at;
}

/** The rule for the text as it stands. */
export const LITERAL_WORDS: WordRule = {
  edgesOf: (text, offset) => ({
    has: (position) =>
      isEdge(
        classBefore(text, position + offset),
        classAt(text, nextSeen(text, position + offset)),
      ),
    dependsOnMore: (position) =>
      nextSeen(text, position + offset) === text.length &&
      classBefore(text, position + offset) !== OTHER,
  }),
  isEdgeBetween(leftUnit, rightUnit) {
    const [left, right] = [classOf(leftUnit), classOf(rightUnit)];
    if (left === LOOKED_PAST || right === LOOKED_PAST) return undefined;
    if (isEdge(left, right)) return true;
    // Only a letter of ASCII can end an escape.
    return left === LETTER && leftUnit < 0x80 ? undefined : false;
  },
  looksPast: (text, index) => classAt(text, index) === LOOKED_PAST,
  reach: LONGEST_PARAMETERS + 8,
};
