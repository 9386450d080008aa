import { checkString } from '../../arguments.ts';
import { keyOf } from '../../keys/key.ts';
import type { KeyTable } from '../../keys/table.ts';

/**
 * The first spelling of each key in a collection.
 *
 * The collections keep their entries in the built-in Map or Set that they extend, under these
 * spellings. Whatever reads a built-in collection directly, as iteration, `console.log` and
 * `structuredClone` do, therefore sees the right thing.
 */
export class Spellings {
  readonly #byKey = new Map<string, string>();
  readonly #table: KeyTable;
  readonly #name: string;

  /** `name` is what an error calls the argument. */
  constructor(table: KeyTable, name: string) {
    this.#table = table;
    this.#name = name;
  }

  find(text: string): string | undefined {
    return this.#byKey.get(this.#keyOf(text));
  }

  /** Returns the first spelling, which is `text` if it is new. */
  add(text: string): string {
    const key = this.#keyOf(text);
    const first = this.#byKey.get(key);
    if (first === undefined) this.#byKey.set(key, text);
    return first ?? text;
  }

  /** Returns the spelling that was there. */
  delete(text: string): string | undefined {
    const key = this.#keyOf(text);
    const first = this.#byKey.get(key);
    this.#byKey.delete(key);
    return first;
  }

  clear(): void {
    this.#byKey.clear();
  }

  #keyOf(text: string): string {
    checkString(text, this.#name);
    return keyOf(text, this.#table);
  }
}
