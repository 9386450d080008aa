// The checks that take each character alone, or with its neighbours.

import { findCodePoint, isRecommendedAt, kindAt } from '../characters.ts';
import { type Fault, faultAt } from './fault.ts';
import { isSpellingAt } from './joiners.ts';

const BLANK_KINDS = ['invisible', 'reserved', 'space'];

/** Finds that nothing in the text is visible. */
export function checkEmpty(text: string): Fault | undefined {
  const visible = findCodePoint(text, (at) => !BLANK_KINDS.includes(kindAt(text, at)));
  return visible >= 0 ? undefined : faultAt(0, () => 'The name has no visible characters.');
}

/** Finds an unassigned or private-use code point, a lone surrogate or a replacement character. */
export function checkAssigned(text: string): Fault | undefined {
  const index = findCodePoint(text, (at) => {
    const kind = kindAt(text, at);
    return kind === 'unassigned' || kind === 'reserved' || kind === 'replacement';
  });
  return faultAt(index, (character) =>
    kindAt(text, index) === 'replacement'
      ? `The name has ${character}, which stands for something that was lost.`
      : `The name has ${character}, which is not a known character.`,
  );
}

/** Finds an invisible character that is no part of a spelling. */
export function checkInvisible(text: string): Fault | undefined {
  return faultAt(
    findCodePoint(text, (at) => kindAt(text, at) === 'invisible' && !isSpellingAt(text, at)),
    (character) => `The name has the invisible character ${character}.`,
  );
}

/** Finds white space other than single spaces between words. */
export function checkSpaces(text: string): Fault | undefined {
  const index = findCodePoint(text, (at) =>
    text[at] === ' '
      ? at === 0 || at === text.length - 1 || text[at - 1] === ' '
      : kindAt(text, at) === 'space',
  );
  return faultAt(index, (character) => {
    if (text[index] !== ' ') return `The name has ${character}, which is not an ordinary space.`;
    if (index === 0) return 'The name starts with a space.';
    return text[index - 1] === ' '
      ? 'The name has two spaces in a row.'
      : 'The name ends with a space.';
  });
}

/** Finds a character whose Identifier_Status is Restricted. */
export function checkRecommended(text: string): Fault | undefined {
  return faultAt(
    findCodePoint(text, (at) => !isRecommendedAt(text, at)),
    (character) => `The name has ${character}, which is not allowed in names.`,
  );
}
