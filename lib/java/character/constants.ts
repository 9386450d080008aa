// The constants of `Character`. Those of type `char` are numbers.

/** The smallest radix of `digit` and `forDigit`. */
export const MIN_RADIX = 2;
/** The largest radix of `digit` and `forDigit`. */
export const MAX_RADIX = 36;
/** The smallest `char`. */
export const MIN_VALUE = 0;
/** The largest `char`. */
export const MAX_VALUE = 0xffff;
/** The first code point. */
export const MIN_CODE_POINT = 0;
/** The last code point. */
export const MAX_CODE_POINT = 0x10ffff;
/** The first code point that takes two `char`s. */
export const MIN_SUPPLEMENTARY_CODE_POINT = 0x10000;
/** The first surrogate. */
export const MIN_SURROGATE = 0xd800;
/** The last surrogate. */
export const MAX_SURROGATE = 0xdfff;
/** The first lead surrogate. */
export const MIN_HIGH_SURROGATE = 0xd800;
/** The last lead surrogate. */
export const MAX_HIGH_SURROGATE = 0xdbff;
/** The first trail surrogate. */
export const MIN_LOW_SURROGATE = 0xdc00;
/** The last trail surrogate. */
export const MAX_LOW_SURROGATE = 0xdfff;
/** The bits in a `char`. */
export const SIZE = 16;
/** The bytes in a `char`. */
export const BYTES = 2;
/** The name of the primitive type, in the place of its `Class`. */
export const TYPE = 'char';

/** General category Cn. */
export const UNASSIGNED = 0;
/** General category Lu. */
export const UPPERCASE_LETTER = 1;
/** General category Ll. */
export const LOWERCASE_LETTER = 2;
/** General category Lt. */
export const TITLECASE_LETTER = 3;
/** General category Lm. */
export const MODIFIER_LETTER = 4;
/** General category Lo. */
export const OTHER_LETTER = 5;
/** General category Mn. */
export const NON_SPACING_MARK = 6;
/** General category Me. */
export const ENCLOSING_MARK = 7;
/** General category Mc. */
export const COMBINING_SPACING_MARK = 8;
/** General category Nd. */
export const DECIMAL_DIGIT_NUMBER = 9;
/** General category Nl. */
export const LETTER_NUMBER = 10;
/** General category No. */
export const OTHER_NUMBER = 11;
/** General category Zs. */
export const SPACE_SEPARATOR = 12;
/** General category Zl. */
export const LINE_SEPARATOR = 13;
/** General category Zp. */
export const PARAGRAPH_SEPARATOR = 14;
/** General category Cc. */
export const CONTROL = 15;
/** General category Cf. */
export const FORMAT = 16;
/** General category Co. */
export const PRIVATE_USE = 18;
/** General category Cs. */
export const SURROGATE = 19;
/** General category Pd. */
export const DASH_PUNCTUATION = 20;
/** General category Ps. */
export const START_PUNCTUATION = 21;
/** General category Pe. */
export const END_PUNCTUATION = 22;
/** General category Pc. */
export const CONNECTOR_PUNCTUATION = 23;
/** General category Po. */
export const OTHER_PUNCTUATION = 24;
/** General category Sm. */
export const MATH_SYMBOL = 25;
/** General category Sc. */
export const CURRENCY_SYMBOL = 26;
/** General category Sk. */
export const MODIFIER_SYMBOL = 27;
/** General category So. */
export const OTHER_SYMBOL = 28;
/** General category Pi. */
export const INITIAL_QUOTE_PUNCTUATION = 29;
/** General category Pf. */
export const FINAL_QUOTE_PUNCTUATION = 30;

/** The directionality of what is not an assigned character. */
export const DIRECTIONALITY_UNDEFINED = -1;
/** Bidirectional class L. */
export const DIRECTIONALITY_LEFT_TO_RIGHT = 0;
/** Bidirectional class R. */
export const DIRECTIONALITY_RIGHT_TO_LEFT = 1;
/** Bidirectional class AL. */
export const DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC = 2;
/** Bidirectional class EN. */
export const DIRECTIONALITY_EUROPEAN_NUMBER = 3;
/** Bidirectional class ES. */
export const DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR = 4;
/** Bidirectional class ET. */
export const DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR = 5;
/** Bidirectional class AN. */
export const DIRECTIONALITY_ARABIC_NUMBER = 6;
/** Bidirectional class CS. */
export const DIRECTIONALITY_COMMON_NUMBER_SEPARATOR = 7;
/** Bidirectional class NSM. */
export const DIRECTIONALITY_NONSPACING_MARK = 8;
/** Bidirectional class BN. */
export const DIRECTIONALITY_BOUNDARY_NEUTRAL = 9;
/** Bidirectional class B. */
export const DIRECTIONALITY_PARAGRAPH_SEPARATOR = 10;
/** Bidirectional class S. */
export const DIRECTIONALITY_SEGMENT_SEPARATOR = 11;
/** Bidirectional class WS. */
export const DIRECTIONALITY_WHITESPACE = 12;
/** Bidirectional class ON. */
export const DIRECTIONALITY_OTHER_NEUTRALS = 13;
/** Bidirectional class LRE. */
export const DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING = 14;
/** Bidirectional class LRO. */
export const DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE = 15;
/** Bidirectional class RLE. */
export const DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING = 16;
/** Bidirectional class RLO. */
export const DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE = 17;
/** Bidirectional class PDF. */
export const DIRECTIONALITY_POP_DIRECTIONAL_FORMAT = 18;
/** Bidirectional class LRI. */
export const DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE = 19;
/** Bidirectional class RLI. */
export const DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE = 20;
/** Bidirectional class FSI. */
export const DIRECTIONALITY_FIRST_STRONG_ISOLATE = 21;
/** Bidirectional class PDI. */
export const DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE = 22;
