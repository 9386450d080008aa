// General categories and bidirectional classes, by Java's numbers.

import type { BidiClass, GeneralCategory } from '../../data/generated/value-names.ts';
import { PagedTable } from '../../properties/paged-table.ts';
import { bidiClasses, categories } from '../../properties/tables.ts';
import { type Int, isCodePoint, resolveInt } from '../primitives.ts';
import * as java from './constants.ts';

const TYPES: Record<GeneralCategory, number> = {
  Cn: java.UNASSIGNED,
  Lu: java.UPPERCASE_LETTER,
  Ll: java.LOWERCASE_LETTER,
  Lt: java.TITLECASE_LETTER,
  Lm: java.MODIFIER_LETTER,
  Lo: java.OTHER_LETTER,
  Mn: java.NON_SPACING_MARK,
  Me: java.ENCLOSING_MARK,
  Mc: java.COMBINING_SPACING_MARK,
  Nd: java.DECIMAL_DIGIT_NUMBER,
  Nl: java.LETTER_NUMBER,
  No: java.OTHER_NUMBER,
  Zs: java.SPACE_SEPARATOR,
  Zl: java.LINE_SEPARATOR,
  Zp: java.PARAGRAPH_SEPARATOR,
  Cc: java.CONTROL,
  Cf: java.FORMAT,
  Co: java.PRIVATE_USE,
  Cs: java.SURROGATE,
  Pd: java.DASH_PUNCTUATION,
  Ps: java.START_PUNCTUATION,
  Pe: java.END_PUNCTUATION,
  Pc: java.CONNECTOR_PUNCTUATION,
  Po: java.OTHER_PUNCTUATION,
  Sm: java.MATH_SYMBOL,
  Sc: java.CURRENCY_SYMBOL,
  Sk: java.MODIFIER_SYMBOL,
  So: java.OTHER_SYMBOL,
  Pi: java.INITIAL_QUOTE_PUNCTUATION,
  Pf: java.FINAL_QUOTE_PUNCTUATION,
};

const DIRECTIONALITIES: Record<BidiClass, number> = {
  L: java.DIRECTIONALITY_LEFT_TO_RIGHT,
  R: java.DIRECTIONALITY_RIGHT_TO_LEFT,
  AL: java.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC,
  EN: java.DIRECTIONALITY_EUROPEAN_NUMBER,
  ES: java.DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR,
  ET: java.DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR,
  AN: java.DIRECTIONALITY_ARABIC_NUMBER,
  CS: java.DIRECTIONALITY_COMMON_NUMBER_SEPARATOR,
  NSM: java.DIRECTIONALITY_NONSPACING_MARK,
  BN: java.DIRECTIONALITY_BOUNDARY_NEUTRAL,
  B: java.DIRECTIONALITY_PARAGRAPH_SEPARATOR,
  S: java.DIRECTIONALITY_SEGMENT_SEPARATOR,
  WS: java.DIRECTIONALITY_WHITESPACE,
  ON: java.DIRECTIONALITY_OTHER_NEUTRALS,
  LRE: java.DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING,
  LRO: java.DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE,
  RLE: java.DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING,
  RLO: java.DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE,
  PDF: java.DIRECTIONALITY_POP_DIRECTIONAL_FORMAT,
  LRI: java.DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE,
  RLI: java.DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE,
  FSI: java.DIRECTIONALITY_FIRST_STRONG_ISOLATE,
  PDI: java.DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE,
};

const types = PagedTable.of((codePoint) => TYPES[categories.get(codePoint)]);

/** The general category, as one of the constants such as `UPPERCASE_LETTER`. */
export function getType(codePoint: Int): number {
  const int = resolveInt(codePoint);
  return isCodePoint(int) ? types.get(int) : java.UNASSIGNED;
}

/**
 * The bidirectional class, as one of the `DIRECTIONALITY_…` constants. Unicode gives unassigned
 * code points a class, but here theirs is `DIRECTIONALITY_UNDEFINED`.
 */
export function getDirectionality(codePoint: Int): number {
  const int = resolveInt(codePoint);
  if (getType(int) === java.UNASSIGNED) return java.DIRECTIONALITY_UNDEFINED;
  return DIRECTIONALITIES[bidiClasses.get(int)];
}
