// A `char` as a plain value.

import {
  type Char,
  type Int,
  inKindOf,
  resolveChar,
  resolveValidCodePoint,
  type SameKind,
} from '../primitives.ts';

/** `x - y`. */
export function compare(x: Char, y: Char): number {
  return resolveChar(x, 'x') - resolveChar(y, 'y');
}

/** The number of the `char`. */
export function hashCode(ch: Char): number {
  return resolveChar(ch);
}

/** The `char` with its two bytes swapped, as a string for a string and a number for a number. */
export function reverseBytes<Given extends Char>(ch: Given): SameKind<Given> {
  const unit = resolveChar(ch);
  return inKindOf(ch, ((unit & 0xff) << 8) | (unit >> 8));
}

/** The string of one code point. A number that is none is a `RangeError`. */
function stringOf(codePoint: Int): string {
  return String.fromCodePoint(resolveValidCodePoint(codePoint));
}

/** The `char` as it was given, since there is nothing to box it in. */
function unboxed<Given extends Char>(ch: Given): SameKind<Given> {
  return inKindOf(ch, resolveChar(ch));
}

// Under their own names, these would hide the globals that `Object.prototype` supplies.
export { stringOf as toString, unboxed as valueOf };
