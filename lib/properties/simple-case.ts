// The simple case mappings of one code point, which is not checked.

import { propertyTable } from './tables.ts';

const toLower = propertyTable('Simple_Lowercase_Mapping');
const toTitle = propertyTable('Simple_Titlecase_Mapping');
const toUpper = propertyTable('Simple_Uppercase_Mapping');

/** Simple_Lowercase_Mapping. */
export function lowercaseOf(codePoint: number): number {
  return codePoint + toLower.get(codePoint);
}

/** Simple_Titlecase_Mapping. */
export function titlecaseOf(codePoint: number): number {
  return codePoint + toTitle.get(codePoint);
}

/** Simple_Uppercase_Mapping. */
export function uppercaseOf(codePoint: number): number {
  return codePoint + toUpper.get(codePoint);
}
