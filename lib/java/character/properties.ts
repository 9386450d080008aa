// The tests that are exactly one of Unicode's binary properties.

import { binaryTest } from './binary-test.ts';

/** The Alphabetic property: letters, letter numbers and many vowel signs. */
export const isAlphabetic = binaryTest('Alphabetic');

/** The Lowercase property, which `ª` and `ⓐ` have as well as the letters of category Ll. */
export const isLowerCase = binaryTest('Lowercase');

/** The Uppercase property, which `Ⅷ` and `Ⓐ` have as well as the letters of category Lu. */
export const isUpperCase = binaryTest('Uppercase');

/** The Ideographic property. */
export const isIdeographic = binaryTest('Ideographic');

/** The Bidi_Mirrored property. */
export const isMirrored = binaryTest('Bidi_Mirrored');

/** The Emoji property, which the ASCII digits, `#` and `*` have too. */
export const isEmoji = binaryTest('Emoji');

/** The Emoji_Presentation property: drawn as an emoji by default. */
export const isEmojiPresentation = binaryTest('Emoji_Presentation');

/** The Emoji_Modifier property: the five skin tones. */
export const isEmojiModifier = binaryTest('Emoji_Modifier');

/** The Emoji_Modifier_Base property: takes a skin tone. */
export const isEmojiModifierBase = binaryTest('Emoji_Modifier_Base');

/** The Emoji_Component property: used in emoji sequences, as U+200D is. */
export const isEmojiComponent = binaryTest('Emoji_Component');

/** The Extended_Pictographic property, which code points that are reserved for emoji have too. */
export const isExtendedPictographic = binaryTest('Extended_Pictographic');
