import { isLatin1 } from '../../host/patterns.ts';
import { keyByTiers, keyOf } from '../../keys/key.ts';
import { lowercaseIsKey, lowercaseProvesKey } from '../../keys/latin1.ts';
import type { KeyTable } from '../../keys/table.ts';
import { checkString } from '../../strings/arguments.ts';

/** Longer text is checked before it is lowercased, since a wrong guess would cost more. */
const LONGEST_GUESSED = 256;

/**
 * The original of each key in a collection: the first string that was added with that key.
 *
 * The collections keep their entries in the built-in Map or Set that they extend, under these
 * originals. Whatever reads a built-in collection directly, as iteration, `console.log` and
 * `structuredClone` do, therefore sees the right thing.
 */
export class Originals {
  /** By key. The keys that are Latin-1 stand apart, because lowercasing alone can find them. */
  readonly #latin1 = new Map<string, string>();
  readonly #others = new Map<string, string>();
  /** Whether nearly all the keys are Latin-1, so that what is looked up most likely is too. */
  #guessesLowercase = false;
  readonly #table: KeyTable;
  readonly #name: string;

  /** `name` is what an error calls the argument. */
  constructor(table: KeyTable, name: string) {
    this.#table = table;
    this.#name = name;
  }

  find(text: string): string | undefined {
    checkString(text, this.#name);
    const table = this.#table;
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

  /** Returns the original, which is `text` if it is new. */
  add(text: string): string {
    const key = this.#keyOf(text);
    const byKey = isLatin1(key) ? this.#latin1 : this.#others;
    const first = byKey.get(key);
    if (first !== undefined) return first;
    byKey.set(key, text);
    this.#guessesLowercase =
      this.#table.lowercaseLimit > 0 && this.#latin1.size > 8 * this.#others.size;
    return text;
  }

  /** Returns the original that was there. */
  delete(text: string): string | undefined {
    const key = this.#keyOf(text);
    const byKey = isLatin1(key) ? this.#latin1 : this.#others;
    const first = byKey.get(key);
    byKey.delete(key);
    return first;
  }

  clear(): void {
    this.#latin1.clear();
    this.#others.clear();
  }

  #keyOf(text: string): string {
    checkString(text, this.#name);
    return keyOf(text, this.#table);
  }
}
