// Under normalisation a mark may still join the last character of a window, so that is left open.
// Mostly no needle could begin in it whatever came, and a stream need not wait.

import { backend } from '../../backend/index.ts';
import { STANDS_ALONE } from '../../keys/joining.ts';
import type { Matcher } from '../matchers/matcher.ts';
import { openCharacterStart } from './window.ts';

/** The letters in the keys of marks: iota, and the long a of Thai and Lao. */
export const LETTERS_IN_MARKS = 'ιาາ';

/** The units of a key, without what later marks may compose into them or take from them. */
function basesOf(key: string): string {
  return backend.normalize(key, 'NFD').replaceAll('ı', 'i');
}

function isJamo(unit: string): boolean {
  return unit >= '\u1100' && unit <= '\u11ff';
}

export class Openings {
  readonly #matcher: Matcher;
  readonly #initials = new Set<string>();
  /** Whether a key begins with something that may join any character. */
  #beginsAnywhere = false;

  constructor(matcher: Matcher) {
    this.#matcher = matcher;
    for (const start of matcher.initials) {
      const [initial = ''] = basesOf(start);
      this.#initials.add(initial);
      this.#beginsAnywhere ||=
        initial === '' ||
        LETTERS_IN_MARKS.includes(initial) ||
        matcher.table.joiningAt(initial, 0) !== STANDS_ALONE;
    }
  }

  /** Whether `text` is one open character, in which no match can begin. */
  rulesOut(text: string): boolean {
    const { table } = this.#matcher;
    if (this.#beginsAnywhere || text === '' || !text.isWellFormed()) return false;
    if (openCharacterStart(text, table) > 0) return false;
    const bases = [...basesOf(table.keyOfCharacter(text, 0, text.length))];
    return !bases.some((base) => this.#initials.has(base) || isJamo(base));
  }
}
