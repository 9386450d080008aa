// Under normalisation, a mark may still join the last character of a chunk and change its key. But
// its base letter stays, and mostly that alone shows that no match can go on in it, or start there.

import { decomposed } from '../../keys/base-letters.ts';
import { afterLineBreaks } from '../../keys/characters.ts';
import { SPACE } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import { codePointAt } from '../../strings/utf16.ts';
import { ROOT, type Trie } from './trie.ts';

/** The letters in the keys of marks: iota, and the long a of Thai and Lao. */
export const LETTERS_IN_MARKS = 'ιาາ';

export const isJamo = (text: string): boolean => text >= '\u1100' && text < '\u1200';

/** The last character of a chunk, which more text may yet lengthen. */
export interface OpenCharacter {
  /** Whether a key may go on in it from `state`. */
  continues(state: number): boolean;
  /** The first place in it where a match may start, or else the end of the chunk. */
  readonly firstStart: number;
}

export class Continuations {
  readonly #trie: Trie;
  readonly #table: KeyTable;
  /** The units that the keys have, by their base letter. */
  readonly #unitsByBase = new Map<string, number[]>();
  /** Whether a key starts with what could join any character, or what could end a syllable. */
  readonly #startsWithJoiner: boolean;
  readonly #startsWithJamo: boolean;

  constructor(keys: readonly string[], trie: Trie, table: KeyTable) {
    this.#trie = trie;
    this.#table = table;
    for (const unit of new Set(trie.labels)) {
      const base = decomposed(String.fromCharCode(unit))[0];
      if (!this.#unitsByBase.get(base)?.push(unit)) this.#unitsByBase.set(base, [unit]);
    }
    const firsts = new Set(keys.map((key) => codePointAt(key || ' ', 0)));
    const initials = [...firsts].map((first) => String.fromCodePoint(first));
    this.#startsWithJamo = table.isSearch && initials.some(isJamo);
    this.#startsWithJoiner = initials.some(
      (initial) =>
        !initial.isWellFormed() ||
        table.joiningAt(initial, 0) > SPACE ||
        LETTERS_IN_MARKS.includes(decomposed(initial)[0]),
    );
  }

  /** The character from `start` to the end of `text`. */
  characterAt(text: string, start: number): OpenCharacter {
    const table = this.#table;
    const bases = decomposed(table.keyOfCharacter(text, start, text.length));
    const follows = (state: number, base: string): boolean =>
      this.#unitsByBase.get(base)?.some((unit) => this.#trie.child(state, unit) !== ROOT) === true;
    // Neither of these has a base letter to go by.
    const isHalf = !text.slice(start).isWellFormed();
    const isJoiner = table.joiningAt(text, start) > SPACE;
    const startsInside =
      this.#startsWithJoiner ||
      (this.#startsWithJamo && isJamo(bases)) ||
      bases.split('').some((base) => follows(ROOT, base));

    let firstStart = text.length;
    if (isHalf || follows(ROOT, bases[0])) firstStart = start;
    else if (startsInside) firstStart = afterLineBreaks(text, start, text.length);
    return { firstStart, continues: (state) => isHalf || isJoiner || follows(state, bases[0]) };
  }
}
