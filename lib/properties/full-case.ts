// The full case mappings of one code point, which is not checked. They are those of
// SpecialCasing.txt that depend on neither language nor context, so Σ lowercases to σ.

import { lowercaseOf, titlecaseOf, uppercaseOf } from './simple-case.ts';
import { propertyTable } from './tables.ts';

const lowerExpansions = propertyTable('Lowercase_Mapping');
const titleExpansions = propertyTable('Titlecase_Mapping');
const upperExpansions = propertyTable('Uppercase_Mapping');

/** Lowercase_Mapping. */
export function fullLowercase(codePoint: number): string {
  return lowerExpansions.get(codePoint) ?? String.fromCodePoint(lowercaseOf(codePoint));
}

/** Titlecase_Mapping. */
export function fullTitlecase(codePoint: number): string {
  return titleExpansions.get(codePoint) ?? String.fromCodePoint(titlecaseOf(codePoint));
}

/** Uppercase_Mapping. */
export function fullUppercase(codePoint: number): string {
  return upperExpansions.get(codePoint) ?? String.fromCodePoint(uppercaseOf(codePoint));
}
