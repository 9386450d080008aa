import { definedKey } from './definition.ts';
import type { Mode } from './mode.ts';

/** No script needs more units for one character. V8 copies so short a slice, and keeps no more. */
export const LONGEST_KEPT = 12;

const MOST_KEPT = 8192;

/**
 * The keys of characters of several code points, such as a consonant with its virama. A script has
 * some hundreds of them, and the definition takes a microsecond. So they are tabled as code points
 * are, though only up to a fixed number.
 */
export class CharacterKeys {
  readonly #mode: Mode;
  /** By a hash of the character, so that a look-up makes no string. */
  readonly #entries = new Map<number, readonly [character: string, key: string]>();

  constructor(mode: Mode) {
    this.#mode = mode;
  }

  /** The key of `text.slice(start, end)`. */
  keyOf(text: string, start: number, end: number): string {
    if (end - start > LONGEST_KEPT) return definedKey(text.slice(start, end), this.#mode);
    let hash = 0;
    for (let index = start; index < end; index++) {
      hash = Math.imul(hash + text.charCodeAt(index), 0x9e3779b1) >> 2;
    }
    const entry = this.#entries.get(hash);
    if (entry?.[0].length === end - start && text.startsWith(entry[0], start)) return entry[1];

    const character = text.slice(start, end);
    const key = definedKey(character, this.#mode);
    if (this.#entries.size === MOST_KEPT) this.#entries.clear();
    this.#entries.set(hash, [character, key]);
    return key;
  }
}
