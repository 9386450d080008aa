import type { Originals } from '../../collections/originals.ts';
import { isLatin1 } from '../../host/patterns.ts';
import { keyByTiers, keyOf } from '../../keys/key.ts';
import { lowercaseIsKey, lowercaseProvesKey } from '../../keys/latin1.ts';
import type { KeyTable } from '../../keys/table.ts';

/** Longer text is checked before it is lowercased, since a wrong guess would cost more. */
const LONGEST_GUESSED = 256;

/** The originals of a collection that ignores case. */
export class CaselessOriginals implements Originals {
  /** By key. The keys that are Latin-1 stand apart, because lowercasing alone can find them. */
  readonly #latin1 = new Map<string, string>();
  readonly #others = new Map<string, string>();
  /** Whether nearly all the keys are Latin-1, so that what is looked up most likely is too. */
  #guessesLowercase = false;
  readonly equality: KeyTable;

  constructor(table: KeyTable) {
    this.equality = table;
  }

  find(text: string): string | undefined {
    const table = this.equality;
    const isGuess = this.#guessesLowercase && text.length <= LONGEST_GUESSED;
    if (isGuess || lowercaseIsKey(text, table)) {
      const original = this.#latin1.get(text.toLowerCase());
      if (!isGuess) return original;
      const isSettled =
        original === undefined
          ? lowercaseIsKey(text, table)
          : lowercaseProvesKey(text, original, table);
      if (isSettled) return original;
    }
    const key = keyByTiers(text, table);
    return this.#others.get(key) ?? this.#latin1.get(key);
  }

  add(text: string): string {
    const key = keyOf(text, this.equality);
    const byKey = isLatin1(key) ? this.#latin1 : this.#others;
    const first = byKey.get(key);
    if (first !== undefined) return first;
    byKey.set(key, text);
    this.#guessesLowercase =
      this.equality.lowercaseLimit > 0 && this.#latin1.size > 8 * this.#others.size;
    return text;
  }

  delete(text: string): string | undefined {
    const key = keyOf(text, this.equality);
    const byKey = isLatin1(key) ? this.#latin1 : this.#others;
    const first = byKey.get(key);
    byKey.delete(key);
    return first;
  }

  clear(): void {
    this.#latin1.clear();
    this.#others.clear();
  }
}
