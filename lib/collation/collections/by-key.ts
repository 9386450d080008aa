import type { Originals } from '../../collections/originals.ts';

/** The originals under a collation that has keys. */
export class OriginalsByKey implements Originals {
  readonly equality: (text: string) => string;
  readonly #byKey = new Map<string, string>();

  constructor(key: (text: string) => string) {
    this.equality = key;
  }

  find(text: string): string | undefined {
    return this.#byKey.get(this.equality(text));
  }

  add(text: string): string {
    const key = this.equality(text);
    const original = this.#byKey.get(key);
    if (original === undefined) this.#byKey.set(key, text);
    return original ?? text;
  }

  delete(text: string): string | undefined {
    const key = this.equality(text);
    const original = this.#byKey.get(key);
    this.#byKey.delete(key);
    return original;
  }

  clear(): void {
    this.#byKey.clear();
  }
}
