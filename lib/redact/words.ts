// What a word is to a `Redactor`: only a run of letters, or one of digits. The fewer places lie inside
// a word, the more is masked.

import { backend } from '../backend/index.ts';
import { SEARCH } from '../keys/mode.ts';
import { tableOf } from '../keys/table.ts';
import { classifier, isUnspaced, type WordRule } from '../search/matcher/words.ts';
import { nextCodePoint, previousCodePoint } from '../strings/utf16.ts';

const OTHER = 1;
const LETTER = 2;
const DIGIT = 3;
/** A mark, or a character with an empty key. */
const LOOKED_PAST = 4;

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

/** The last code point before `index` that is not looked past. */
function lastSeen(text: string, index: number): number {
  let at = previousCodePoint(text, index);
  while (classAt(text, at) === LOOKED_PAST) at = previousCodePoint(text, at);
  return at;
}

/** The first code point from `index` on that is not looked past, or else the end. */
function nextSeen(text: string, index: number): number {
  let at = index;
  while (classAt(text, at) === LOOKED_PAST) at = nextCodePoint(text, at);
  return at;
}

/** The rule in which a letter that `partsWords` is none. That may look back at `reach` units. */
export function wordRule(
  partsWords: (text: string, index: number) => boolean,
  reach: number,
): WordRule {
  const classBefore = (text: string, index: number): number => {
    const at = lastSeen(text, index);
    return classAt(text, at) === LETTER && partsWords(text, at) ? OTHER : classAt(text, at);
  };
  return {
    edgesOf: (text, offset) => ({
      has(position) {
        const left = classBefore(text, position + offset);
        return left === OTHER || left !== classAt(text, nextSeen(text, position + offset));
      },
      dependsOnMore: (position) =>
        nextSeen(text, position + offset) === text.length &&
        classBefore(text, position + offset) !== OTHER,
    }),
    isEdgeBetween(leftUnit, rightUnit) {
      const left = classAt(String.fromCharCode(leftUnit), 0);
      const right = classAt(String.fromCharCode(rightUnit), 0);
      if (left === LOOKED_PAST || right === LOOKED_PAST) return undefined;
      if (left === OTHER || left !== right) return true;
      // Only a letter of ASCII can end an escape.
      return left === LETTER && leftUnit < 0x80 ? undefined : false;
    },
    looksPast: (text, index) => classAt(text, index) === LOOKED_PAST,
    reach,
  };
}

export const STRICT_WORDS = wordRule(() => false, 2);
