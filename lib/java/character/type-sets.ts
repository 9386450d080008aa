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

export function typeSet(...types: number[]): number {
  return types.reduce((set, type) => set | (1 << type), 0);
}

export function hasTypeIn(codePoint: Int, set: number): boolean {
  return ((set >> getType(codePoint)) & 1) === 1;
}

export const LETTERS = typeSet(
  UPPERCASE_LETTER,
  LOWERCASE_LETTER,
  TITLECASE_LETTER,
  MODIFIER_LETTER,
  OTHER_LETTER,
);
