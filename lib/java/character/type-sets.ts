// Sets of general categories, with a bit for each of Java's numbers.

import type { Int } from '../primitives.ts';
import {
  LOWERCASE_LETTER,
  MODIFIER_LETTER,
  OTHER_LETTER,
  TITLECASE_LETTER,
  UPPERCASE_LETTER,
} from './constants.ts';
import { getType } from './types.ts';

/** The set of these categories. */
export function typeSet(...types: number[]): number {
  return types.reduce((set, type) => set | (1 << type), 0);
}

/** Whether the category of a code point is in `set`. */
export function hasTypeIn(codePoint: Int, set: number): boolean {
  return ((set >> getType(codePoint)) & 1) === 1;
}

/** Lu, Ll, Lt, Lm and Lo. */
export const LETTERS = typeSet(
  UPPERCASE_LETTER,
  LOWERCASE_LETTER,
  TITLECASE_LETTER,
  MODIFIER_LETTER,
  OTHER_LETTER,
);
