// Where an invisible character is part of a spelling: where it changes how its neighbours are drawn,
// or where a keyboard puts it.

import type { Neighbour } from '../../data/generated/name-characters.ts';
import { nextCodePoint, previousCodePoint } from '../../strings/utf16.ts';
import { combiningClassAt, isArabicLetterAt, isMarkAt, neighbourAt } from '../characters.ts';

const NON_JOINER = '\u200c';
const JOINER = '\u200d';
const TEXT_STYLE = '\ufe0e';
const EMOJI_STYLE = '\ufe0f';
const KEYCAP = '\u20e3';
const KEYCAP_BASES = '#*0123456789';
const VIRAMA_CLASS = 9;

/** Where the character before `index` starts, looking past its marks and its emoji style, or -1. */
function baseBefore(text: string, index: number): number {
  let at = previousCodePoint(text, index);
  while (at >= 0 && (isMarkAt(text, at) || text[at] === EMOJI_STYLE)) {
    at = previousCodePoint(text, at);
  }
  return at;
}

/** The character after the joiner at `index`, looking past marks. */
function neighbourAfter(text: string, index: number): Neighbour {
  for (let at = index + 1; at < text.length; at = nextCodePoint(text, at)) {
    if (!isMarkAt(text, at)) return neighbourAt(text, at);
  }
  return 'other';
}

function isSpellingJoiner(text: string, index: number): boolean {
  const base = baseBefore(text, index);
  const after = neighbourAfter(text, index);
  if (base < 0 || after === 'latin') return false;
  const isBeforeMark = index + 1 < text.length && isMarkAt(text, index + 1);
  // Persian and Sorani keyboards put it after a whole letter, whether or not that would join.
  if (text[index] === NON_JOINER && isArabicLetterAt(text, base) && !isBeforeMark) return true;
  switch (neighbourAt(text, base)) {
    case 'emoji':
      return text[index] === JOINER && after === 'emoji';
    case 'dual-joining':
      // Each must change the shape of the letter: one breaks a join, and the other makes one.
      return (
        (text[index] === NON_JOINER) === (after === 'dual-joining' || after === 'right-joining')
      );
    case 'indic':
      // After a virama it chooses the form of a conjunct, and before a sign that of a ligature.
      return (
        combiningClassAt(text, previousCodePoint(text, index)) === VIRAMA_CLASS || isBeforeMark
      );
    default:
      return false;
  }
}

function isSpellingSelector(text: string, index: number): boolean {
  if (index === 0) return false;
  if (KEYCAP_BASES.includes(text[index - 1])) return text[index + 1] === KEYCAP;
  return neighbourAt(text, previousCodePoint(text, index)) === 'emoji';
}

/** Whether the invisible character at `index` is part of an Arabic, Indic or emoji spelling. */
export function isSpellingAt(text: string, index: number): boolean {
  const character = text[index];
  if (character === JOINER || character === NON_JOINER) return isSpellingJoiner(text, index);
  return (character === TEXT_STYLE || character === EMOJI_STYLE) && isSpellingSelector(text, index);
}
