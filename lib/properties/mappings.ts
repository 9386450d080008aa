// The properties that map a code point to another. Each gives the same one where there is none.

import { type CodePoint, resolveCodePoint } from './code-point.ts';
import { lowercaseOf, titlecaseOf, uppercaseOf } from './simple-case.ts';
import { propertyTable } from './tables.ts';

const toFolded = propertyTable('Simple_Case_Folding');
const toMirrored = propertyTable('Bidi_Mirroring_Glyph');

/** The code point whose glyph is the mirror image, as `)` is of `(`, or else the given one. */
export function mirrorGlyph(codePoint: CodePoint): number {
  const resolved = resolveCodePoint(codePoint);
  return resolved + toMirrored.get(resolved);
}

/** The lower case as one code point, or else the given one. */
export function simpleLowercase(codePoint: CodePoint): number {
  return lowercaseOf(resolveCodePoint(codePoint));
}

/**
 * The upper case as one code point, or else the given one.
 *
 * @example
 * simpleUppercase('ß'); // 0xDF, since 'SS' is two
 */
export function simpleUppercase(codePoint: CodePoint): number {
  return uppercaseOf(resolveCodePoint(codePoint));
}

/** The title case as one code point, as `ǅ` is of `ǆ`, or else the given one. */
export function simpleTitlecase(codePoint: CodePoint): number {
  return titlecaseOf(resolveCodePoint(codePoint));
}

/** The simple case folding, as `σ` is of `Σ` and `ς`, or else the given code point. */
export function simpleFold(codePoint: CodePoint): number {
  const resolved = resolveCodePoint(codePoint);
  return resolved + toFolded.get(resolved);
}
