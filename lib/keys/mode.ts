/** How a key is computed, as a bit set of the values below. */
export type Mode = number;

export const FULL = 0;
export const SIMPLE = 1;
export const ASCII = 2;
/** `toLowerCase(toUpperCase(codePoint))`, which is how Java ignores case. */
export const JAVA = 3;
export const FOLDING_BITS = 3;

export const TURKIC = 4;

export const CANONICAL = 8;
export const COMPATIBILITY = 16;
export const IDENTIFIER = 24;
export const SEARCH = 32;
export const NORMALIZATION_BITS = 56;

/** Always comes with a normalisation, and never with SEARCH. */
export const IGNORE_ACCENTS = 64;

export const MODE_COUNT = 128;
