// How a code point depends on the text before it. Without normalisation, none does.

import { backend } from '../backend/index.ts';
import { codePointAt, isTrail } from '../utf16.ts';
import { isAccent } from './definition.ts';
import { IDENTIFIER, IGNORE_ACCENTS, type Mode, NORMALIZATION_BITS } from './mode.ts';

export type Joining =
  typeof STANDS_ALONE | typeof INERT_MARK | typeof MARK | typeof COMPOSING | typeof IGNORABLE;

export const STANDS_ALONE = 0;
/** A mark that nothing moves, composes or drops, such as most vowel signs of Hindi. */
export const INERT_MARK = 1;
/** Any other mark, or a code point whose key starts with one. */
export const MARK = 2;
/** No mark, but it composes with some characters, as a vowel jamo does. */
export const COMPOSING = 3;
/** Its key is empty, so what follows it may join what came before. */
export const IGNORABLE = 4;

const { has } = backend;

/** Whether the character that such a code point is part of must be looked up as a whole. */
export function isActive(joining: Joining): boolean {
  return joining >= MARK;
}

/** `key` is the key of `codePoint`. */
export function joiningOf(codePoint: string, key: string, mode: Mode): Joining {
  const normalization = mode & NORMALIZATION_BITS;
  if (normalization === 0) return STANDS_ALONE;
  if (has(codePoint, 'M')) {
    const changes = key !== codePoint || (mode & IGNORE_ACCENTS && isAccent(codePoint));
    return changes || has(codePoint, 'NFC_Active') ? MARK : INERT_MARK;
  }
  if (key === '') return IGNORABLE;
  const first = String.fromCodePoint(codePointAt(key, 0));
  if (has(first, 'M')) return MARK;
  // Dropping an ignorable can bring two lone surrogates together.
  const mayPair = normalization === IDENTIFIER && isTrail(key.charCodeAt(0));
  return mayPair || has(first, 'NFC_Active') ? COMPOSING : STANDS_ALONE;
}
