import * as members from './members.ts';

// A call that is marked pure lets a bundler drop the names where only the String methods are used.
function frozenCopy<Members extends object>(namespace: Members): Members {
  return Object.freeze({ ...namespace });
}

type StaticMembers = typeof members;

/** The type of `Character`, under a name that a user's own declarations can refer to. */
export interface Character extends StaticMembers {}

/**
 * The static members of `java.lang.Character`. A `char` or `int` is a number or a string of one
 * character, a `char[]` is a `Uint16Array`, and a `CharSequence` is a string.
 *
 * @example
 * Character.isJavaIdentifierStart('$'); // true
 * Character.getType('_') === Character.CONNECTOR_PUNCTUATION; // true
 */
export const Character: Character = /* @__PURE__ */ frozenCopy(members);
