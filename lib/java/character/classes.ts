// Letters, digits, spaces and controls.

import { type Char, type Int, isCodePoint, resolveChar, resolveInt } from '../primitives.ts';
import { whitespace } from '../whitespace.ts';
import {
  CONTROL,
  DECIMAL_DIGIT_NUMBER,
  LINE_SEPARATOR,
  PARAGRAPH_SEPARATOR,
  SPACE_SEPARATOR,
  TITLECASE_LETTER,
  UNASSIGNED,
} from './constants.ts';
import { hasTypeIn, LETTERS, typeSet } from './type-sets.ts';
import { getType } from './types.ts';

const LETTERS_AND_DIGITS = LETTERS | typeSet(DECIMAL_DIGIT_NUMBER);
const SEPARATORS = typeSet(SPACE_SEPARATOR, LINE_SEPARATOR, PARAGRAPH_SEPARATOR);

/** Whether a code point is assigned. Surrogates and private use are, and noncharacters are not. */
export function isDefined(codePoint: Int): boolean {
  return getType(codePoint) !== UNASSIGNED;
}

/** Whether the general category is Lu, Ll, Lt, Lm or Lo. */
export function isLetter(codePoint: Int): boolean {
  return hasTypeIn(codePoint, LETTERS);
}

/** Whether the general category is Nd, in any script. */
export function isDigit(codePoint: Int): boolean {
  return getType(codePoint) === DECIMAL_DIGIT_NUMBER;
}

/** `isLetter` or `isDigit`. */
export function isLetterOrDigit(codePoint: Int): boolean {
  return hasTypeIn(codePoint, LETTERS_AND_DIGITS);
}

/** Whether the general category is Lt, as that of `ǅ` is. */
export function isTitleCase(codePoint: Int): boolean {
  return getType(codePoint) === TITLECASE_LETTER;
}

/** Whether a code point is in U+0000–U+001F or U+007F–U+009F. */
export function isISOControl(codePoint: Int): boolean {
  return getType(codePoint) === CONTROL;
}

/** Whether the general category is Zs, Zl or Zp: true of the no-break space, and false of a tab. */
export function isSpaceChar(codePoint: Int): boolean {
  return hasTypeIn(codePoint, SEPARATORS);
}

/**
 * Whether a code point is in U+0009–U+000D or U+001C–U+001F, or is a separator other than the
 * no-break spaces U+00A0, U+2007 and U+202F.
 */
export function isWhitespace(codePoint: Int): boolean {
  const int = resolveInt(codePoint);
  return isCodePoint(int) && whitespace.get(int);
}

/**
 * Whether `ch` is a space, tab, line feed, form feed or carriage return.
 *
 * @deprecated Java replaced it with `isWhitespace`.
 */
export function isSpace(ch: Char): boolean {
  return ' \t\n\f\r'.includes(String.fromCharCode(resolveChar(ch)));
}
