import { keyOf } from '../keys/key.ts';
import type { KeyTable } from '../keys/table.ts';
import { Matcher, type Rules } from '../search/matcher/matcher.ts';
import { Lookout } from './escapes/lookout.ts';
import { misreadingsOf } from './escapes/misreadings.ts';

/** Keys of this many units in all are prepared in a millisecond or two. */
const SMALL_LIST = 4096;

const sizeOf = (keys: readonly string[]): number => keys.reduce((sum, key) => sum + key.length, 0);

/** The key of a misreading of a term, and that of the term. */
export interface Misreading {
  readonly key: string;
  readonly termKey: string;
}

/** The terms to be masked, or those that are allowed, with all that is prepared from them. It can grow. */
export class TermList {
  readonly table: KeyTable;
  readonly rules: Rules;
  /** That of the bulk of the keys, and one for those that were added since it was made, if any were. */
  matchers: readonly Matcher[] = [];
  /** Undefined if escapes are not read. */
  lookout: Lookout | undefined;
  misreadings: readonly Misreading[] = [];
  /** Its needles are the keys of `misreadings`. */
  misreadingMatcher: Matcher | undefined;
  readonly #readsEscapes: boolean;
  #bulk: readonly string[] = [];
  #bulkSize = 0;
  #recent: readonly string[] = [];

  constructor(terms: readonly string[], table: KeyTable, rules: Rules, readsEscapes: boolean) {
    this.table = table;
    this.rules = rules;
    this.#readsEscapes = readsEscapes;
    this.add(terms);
  }

  /** If it throws, nothing is added. */
  add(terms: readonly string[]): void {
    const keys = terms.map((term) => this.#keyOf(term)).filter((key) => key !== '');
    const misreadings = this.#readsEscapes
      ? terms.flatMap((term) => this.#misreadingsOf(term))
      : [];
    if (misreadings.length > 0) {
      this.misreadings = [...this.misreadings, ...misreadings];
      this.misreadingMatcher = this.#matcherOf(this.misreadings.map(({ key }) => key));
    }

    // Each addition prepares the recent keys again. Merging them into the bulk at about the square
    // root of its size makes those two costs equal, and their sum least.
    const recent = this.#recent.concat(keys);
    const isBulk = this.#bulkSize < Math.max(SMALL_LIST, sizeOf(recent) ** 2 / 128);
    if (isBulk) {
      this.#prepareAll(this.#bulk.concat(recent));
    } else if (keys.length > 0) {
      this.#recent = recent;
      this.matchers = [this.matchers[0], this.#matcherOf(recent)];
      this.#watch(keys, misreadings);
    }
  }

  #prepareAll(keys: readonly string[]): void {
    this.matchers = [this.#matcherOf(keys)];
    this.#bulk = keys;
    this.#bulkSize = sizeOf(keys);
    this.#recent = [];
    if (this.#readsEscapes) this.lookout = new Lookout(this.#bulkSize, this.table);
    this.#watch(keys, this.misreadings);
  }

  #watch(keys: readonly string[], misreadings: readonly Misreading[]): void {
    for (const key of keys) this.lookout?.add(key);
    for (const { key } of misreadings) this.lookout?.add(key);
  }

  #misreadingsOf(term: string): Misreading[] {
    return misreadingsOf(term)
      .map((misreading) => ({ key: this.#keyOf(misreading), termKey: this.#keyOf(term) }))
      .filter(({ key }) => key !== '');
  }

  #keyOf(term: string): string {
    return keyOf(term, this.table).trim();
  }

  #matcherOf(keys: readonly string[]): Matcher {
    return new Matcher(keys, this.table, this.rules);
  }
}
