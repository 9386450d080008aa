import { type Char, type Int, resolveChar, resolveInt } from '../primitives.ts';
import { whitespace } from '../whitespace.ts';
import { binaryTest } from './binary-test.ts';
import {
  COMBINING_SPACING_MARK,
  CONNECTOR_PUNCTUATION,
  CONTROL,
  CURRENCY_SYMBOL,
  DECIMAL_DIGIT_NUMBER,
  FORMAT,
  LETTER_NUMBER,
  NON_SPACING_MARK,
} from './constants.ts';
import { hasTypeIn, LETTERS, typeSet } from './type-sets.ts';
import { getType } from './types.ts';

const STARTS = LETTERS | typeSet(LETTER_NUMBER, CURRENCY_SYMBOL, CONNECTOR_PUNCTUATION);
const PARTS = STARTS | typeSet(DECIMAL_DIGIT_NUMBER, COMBINING_SPACING_MARK, NON_SPACING_MARK);

/** The one letter that Unicode keeps out of identifiers. Java allowed it first, and still does. */
const VERTICAL_TILDE = 0x2e2f;

const isIdStart = binaryTest('ID_Start');
const isIdContinue = binaryTest('ID_Continue');

/** Whether a code point is a format character, or a control that is not white space. */
export function isIdentifierIgnorable(codePoint: Int): boolean {
  const int = resolveInt(codePoint);
  const type = getType(int);
  return type === FORMAT || (type === CONTROL && !whitespace.get(int));
}

/** Whether a code point is a letter, a letter number, a currency symbol or a connector like `_`. */
export function isJavaIdentifierStart(codePoint: Int): boolean {
  return hasTypeIn(codePoint, STARTS);
}

/** Whether a code point starts a Java identifier, or is a digit, a mark (Mn, Mc) or ignorable. */
export function isJavaIdentifierPart(codePoint: Int): boolean {
  return hasTypeIn(codePoint, PARTS) || isIdentifierIgnorable(codePoint);
}

/** The ID_Start property, and U+2E2F. */
export function isUnicodeIdentifierStart(codePoint: Int): boolean {
  const int = resolveInt(codePoint);
  return isIdStart(int) || int === VERTICAL_TILDE;
}

/** The ID_Continue property, U+2E2F, and whatever is ignorable. */
export function isUnicodeIdentifierPart(codePoint: Int): boolean {
  const int = resolveInt(codePoint);
  return isIdContinue(int) || int === VERTICAL_TILDE || isIdentifierIgnorable(int);
}

/** @deprecated Java replaced it with `isJavaIdentifierStart`, which gives the same answers. */
export function isJavaLetter(ch: Char): boolean {
  return isJavaIdentifierStart(resolveChar(ch));
}

/** @deprecated Java replaced it with `isJavaIdentifierPart`, which gives the same answers. */
export function isJavaLetterOrDigit(ch: Char): boolean {
  return isJavaIdentifierPart(resolveChar(ch));
}
