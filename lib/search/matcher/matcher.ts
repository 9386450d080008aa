import type { KeyTable } from '../../keys/table.ts';
import { Filters } from '../filters/choice.ts';
import type { ListMatch, Match } from '../match.ts';
import { Continuations } from './continuations.ts';
import { Trie } from './trie.ts';
import type { WordRule } from './words.ts';

/** Which occurrences of a key are matches. */
export interface Rules {
  /** If there is one, only whole words count. */
  readonly words: WordRule | undefined;
  /**
   * Whether every occurrence counts, though one that lies inside another may be left out.
   * Otherwise, of those that overlap, the leftmost wins, then the longest, then the first in the list.
   */
  readonly overlaps: boolean;
  readonly skipsMalformed: boolean;
}

/** The key of a needle, or those of a list, with all that is prepared from them. */
export class Matcher {
  readonly table: KeyTable;
  readonly rules: Rules;
  /** Undefined for a list. */
  readonly onlyKey: string | undefined;
  readonly filters: Filters;
  /** A list that is prepared lets go of them. */
  #keys: readonly string[];
  #trie: Trie | undefined;
  #continuations: Continuations | undefined;

  /** A list is prepared here, unless it `isForOneCall`. Otherwise each part is made if it is needed. */
  constructor(
    keys: string | readonly string[],
    table: KeyTable,
    rules: Rules,
    isForOneCall = false,
  ) {
    const isList = typeof keys !== 'string';
    this.table = table;
    this.rules = rules;
    this.onlyKey = isList ? undefined : keys;
    this.#keys = isList ? keys : [keys];
    this.filters = new Filters(isList ? keys.filter((key) => key !== '') : this.#keys, table);
    if (!isList || isForOneCall) return;
    this.filters.prepare();
    this.#trie = new Trie(keys);
    if (table.normalizes) this.#continuations = new Continuations(keys, this.#trie, table);
    this.#keys = [];
  }

  get trie(): Trie {
    this.#trie ??= new Trie(this.#keys);
    return this.#trie;
  }

  /** Only for a mode that normalises. */
  get continuations(): Continuations {
    this.#continuations ??= new Continuations(this.#keys, this.trie, this.table);
    return this.#continuations;
  }

  /** Only a match of a list says which needle it is. */
  matchOf(start: number, end: number, needle: number): Match | ListMatch {
    return this.onlyKey === undefined ? { start, end, needle } : { start, end };
  }
}
