// The simple case mappings. Each returns a string for a string and a number for a number.

import { lowercaseOf, titlecaseOf, uppercaseOf } from '../../properties/simple-case.ts';
import { type Int, inKindOf, isCodePoint, resolveInt, type SameKind } from '../primitives.ts';

/**
 * The lower case as one character.
 *
 * @example
 * Character.toLowerCase('İ'); // 'i'
 * Character.toLowerCase(0x41); // 0x61
 */
export function toLowerCase<Given extends Int>(codePoint: Given): SameKind<Given> {
  const int = resolveInt(codePoint);
  return inKindOf(codePoint, isCodePoint(int) ? lowercaseOf(int) : int);
}

/** The upper case as one character, so `ß` stays as it is. */
export function toUpperCase<Given extends Int>(codePoint: Given): SameKind<Given> {
  const int = resolveInt(codePoint);
  return inKindOf(codePoint, isCodePoint(int) ? uppercaseOf(int) : int);
}

/** The title case as one character, as `ǅ` is of `ǆ`. */
export function toTitleCase<Given extends Int>(codePoint: Given): SameKind<Given> {
  const int = resolveInt(codePoint);
  return inKindOf(codePoint, isCodePoint(int) ? titlecaseOf(int) : int);
}
