// What Java's rules give for one release of Unicode, written plainly. Nothing is shared with lib/.
// test/oracles/jdk-character.test.js holds all of it against the JDK, on the JDK's own release.

import { ucd } from './ucd.ts';
import { parseFraction, type UnicodeRelease } from './unicode-release.ts';

type Method = (codePoint: number, radix: number) => unknown;

/** Java's number for each value is its position here. It has no category 17. */
const TYPES =
  'Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf'.split(
    ' ',
  );
const DIRECTIONS =
  'L R AL EN ES ET AN CS NSM BN B S WS ON LRE LRO RLE RLO PDF LRI RLI FSI PDI'.split(' ');

const BINARY_METHODS = {
  isAlphabetic: 'Alphabetic',
  isEmoji: 'Emoji',
  isEmojiComponent: 'Emoji_Component',
  isEmojiModifier: 'Emoji_Modifier',
  isEmojiModifierBase: 'Emoji_Modifier_Base',
  isEmojiPresentation: 'Emoji_Presentation',
  isExtendedPictographic: 'Extended_Pictographic',
  isIdeographic: 'Ideographic',
  isLowerCase: 'Lowercase',
  isMirrored: 'Bidi_Mirrored',
  isUpperCase: 'Uppercase',
};

const OLD_BLOCK_NAMES: Record<string, string> = {
  Combining_Diacritical_Marks_For_Symbols: 'Combining_Marks_For_Symbols',
  Cyrillic_Supplement: 'Cyrillic_Supplementary',
  Greek_And_Coptic: 'Greek',
};

/** The blocks whose characters UnicodeData.txt gives as ranges, without names. */
const RANGE_BLOCKS = /^(CJK_UNIFIED|HANGUL_SYLLABLES|TANGUT$|TANGUT_SUPPLEMENT)|PRIVATE|SURROGATES/;

/** The numbers that Unicode 17.0 added, digits aside, as ICU 78 has them. No package does. */
// biome-ignore format: a table
const NUMBERS_OF_17 = [
  [0x12038, 1], [0x12039, 1], [0x12079, 1], [0x12226, 0.5], [0x1222b, 2], [0x1230b, 1],
  [0x1230d, 3], [0x12399, 2], [0x16ff4, 1], [0x16ff5, 1.5], [0x16ff6, 2],
];

const unicodeData = ucd<Record<string, string | undefined>>('UnicodeData').map(
  (row) => [Number.parseInt(row.codepoint as string, 16), row] as const,
);

function letterValue(codePoint: number): number {
  const ascii = codePoint >= 0xff21 ? codePoint - 0xfee0 : codePoint;
  if (ascii >= 65 && ascii <= 90) return ascii - 55;
  return ascii >= 97 && ascii <= 122 ? ascii - 87 : -1;
}

function numberMethods(
  release: UnicodeRelease,
  category: (codePoint: number) => string,
): Record<string, Method> {
  const numbers = new Map<number, number>();
  for (const [codePoint, { numericValue }] of unicodeData) {
    if (numericValue !== undefined) numbers.set(codePoint, parseFraction(numericValue));
  }
  if (Number(release.version) >= 17)
    for (const [at, value] of NUMBERS_OF_17) numbers.set(at, value);
  // Unicode guarantees that decimal digits come in runs from zero to nine.
  for (const { begin, end } of release.ranges('General_Category', 'Decimal_Number')) {
    for (let at = begin; at < end; at++) numbers.set(at, (at - begin) % 10);
  }
  return {
    digit(c, radix) {
      const value = category(c) === 'Nd' ? (numbers.get(c) as number) : letterValue(c);
      return radix >= 2 && radix <= 36 && value < radix ? value : -1;
    },
    getNumericValue(c) {
      const value = category(c) === 'Cn' ? undefined : numbers.get(c);
      if (value === undefined) return letterValue(c);
      return Number.isInteger(value) && value >= 0 && value < 2 ** 31 ? value : -2;
    },
  };
}

function nameMethods(
  release: UnicodeRelease,
  category: (codePoint: number) => string,
): Record<string, Method> {
  const script = release.enumerated('Script', (name) => name.toUpperCase());
  const block = release.enumerated('Block', (name) =>
    (OLD_BLOCK_NAMES[name] ?? name).toUpperCase(),
  );
  const names = release.read<Map<number, string>>('Names/index');
  const controls = new Map([
    ...unicodeData.slice(0, 0xa0).map(([c, row]) => [c, row['unicode1.0Name']] as const),
    [0x07, 'BEL'],
    [0x80, 'PADDING CHARACTER'],
    [0x81, 'HIGH OCTET PRESET'],
    [0x99, 'SINGLE GRAPHIC CHARACTER INTRODUCER'],
  ]);
  return {
    'UnicodeBlock.of': (c) => block(c) ?? null,
    'UnicodeScript.of': script,
    getName(c) {
      if (category(c) === 'Cn') return null;
      const blockName = block(c) as string;
      const listed = category(c) === 'Cc' ? controls.get(c) : names.get(c);
      if (listed !== undefined && !RANGE_BLOCKS.test(blockName)) return listed;
      return `${blockName.replaceAll('_', ' ')} ${c.toString(16).toUpperCase()}`;
    },
  };
}

/** The methods of `Character` that read Unicode's data, for valid code points, by name. */
export function characterRules(release: UnicodeRelease): Map<string, Method> {
  const category = release.categories();
  const bidiClass = release.bidiClasses();
  const isIn = (list: string): ((c: number) => boolean) => {
    const members = new Set(list.split(' '));
    return (c) => members.has(category(c));
  };
  const isLetter = isIn('Lu Ll Lt Lm Lo');
  const isSpaceChar = isIn('Zs Zl Zp');
  const isStart = isIn('Lu Ll Lt Lm Lo Nl Sc Pc');
  const isDigitOrMark = isIn('Nd Mc Mn');
  const isIgnorable = (c: number): boolean =>
    c <= 8 || (c >= 0x0e && c <= 0x1b) || (c >= 0x7f && c <= 0x9f) || category(c) === 'Cf';
  const isPart = (c: number): boolean => isStart(c) || isDigitOrMark(c) || isIgnorable(c);
  const [idStart, idContinue] = [release.binary('ID_Start'), release.binary('ID_Continue')];

  const rules: Record<string, Method> = {
    ...Object.fromEntries(
      Object.entries(BINARY_METHODS).map(([name, property]) => [name, release.binary(property)]),
    ),
    ...numberMethods(release, category),
    ...nameMethods(release, category),
    getDirectionality: (c) => (category(c) === 'Cn' ? -1 : DIRECTIONS.indexOf(bidiClass(c) ?? '')),
    getType: (c) => TYPES.indexOf(category(c)),
    isDefined: (c) => category(c) !== 'Cn',
    isDigit: isIn('Nd'),
    isIdentifierIgnorable: isIgnorable,
    isJavaIdentifierPart: isPart,
    isJavaIdentifierStart: isStart,
    isJavaLetter: isStart,
    isJavaLetterOrDigit: isPart,
    isLetter,
    isLetterOrDigit: isIn('Lu Ll Lt Lm Lo Nd'),
    isSpaceChar,
    isTitleCase: isIn('Lt'),
    isUnicodeIdentifierPart: (c) => isLetter(c) || idContinue(c) || isIgnorable(c),
    isUnicodeIdentifierStart: (c) => isLetter(c) || idStart(c),
    isWhitespace: (c) =>
      isSpaceChar(c)
        ? ![0xa0, 0x2007, 0x202f].includes(c)
        : (c >= 9 && c <= 13) || (c >= 28 && c <= 31),
    toLowerCase: release.mapping('Simple_Case_Mapping/Lowercase'),
    toTitleCase: release.mapping('Simple_Case_Mapping/Titlecase'),
    toUpperCase: release.mapping('Simple_Case_Mapping/Uppercase'),
  };
  return new Map(Object.entries(rules));
}

/** What Java compares in the place of a code point when it ignores case. */
export function caselessKey(release: UnicodeRelease): (codePoint: number) => number {
  const lower = release.mapping('Simple_Case_Mapping/Lowercase');
  const upper = release.mapping('Simple_Case_Mapping/Uppercase');
  return (codePoint) => lower(upper(codePoint));
}

/** The difference of the first unequal keys, or else of the lengths. */
export function compareByKey(a: string, b: string, keyOf: (codePoint: number) => number): number {
  const [x, y] = [a, b].map((text) =>
    Array.from(text, (character) => keyOf(character.codePointAt(0) as number)),
  );
  const index = x.findIndex((key, at) => at < y.length && key !== y[at]);
  return index < 0 ? a.length - b.length : x[index] - y[index];
}

/** A member such as `'UnicodeBlock.of'`. The `toString` that every object inherits is none. */
export function memberOf(character: object, name: string): unknown {
  return name
    .split('.')
    .reduce((owner, key) => Object.getOwnPropertyDescriptor(owner, key)?.value, character);
}
