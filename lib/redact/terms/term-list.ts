import { forgetLastMatch } from '../../host/patterns.ts';
import { keyOf } from '../../keys/key.ts';
import { Keys } from '../../search/masking/index.ts';
import { type Alphabet, alphabetOf } from '../letters.ts';
import type { Settings } from '../options.ts';
import { LITERAL_WORDS } from '../words.ts';
import type { Entry } from './forms.ts';
import { TermIndex } from './term-index.ts';

/** With more, the index would outgrow what a typed array can hold on every engine. */
const MOST_UNITS = 2 ** 26;

/** The index is made anew when one of this many of its terms has been deleted. */
const TERMS_PER_DELETED = 16;

/** The terms of a `Redactor` and its allowed phrases, with all that is prepared from them. */
export class TermList {
  readonly alphabet: Alphabet;
  /** The engine's own search. It serves a literal list that needs no more, until that is changed. */
  keys: Keys | undefined;
  readonly #settings: Settings;
  readonly #terms = new Map<string, Entry>();
  #units = 0;
  #index: TermIndex | undefined;
  /** How many deleted terms are still in the index. */
  #deleted = 0;

  constructor(entries: readonly Entry[], settings: Settings) {
    this.alphabet = alphabetOf(settings.table, !settings.literal);
    this.#settings = settings;
    this.#list(entries);
    this.keys = this.#keysOf(entries);
    if (this.keys === undefined) this.#index = this.#newIndex(0);
  }

  get index(): TermIndex {
    this.#index ??= this.#newIndex(0);
    return this.#index;
  }

  has(entry: Entry): boolean {
    return entry.isAllowed || this.#terms.get(entry.text) === entry;
  }

  /** If it throws, nothing is added. */
  add(entries: readonly Entry[]): void {
    const added = this.#list(entries);
    if (added.length > 0) this.keys = undefined;
    const index = this.#index;
    if (index === undefined) return;
    for (const entry of added) if (!index.anchors.isFull) index.add(entry);
    forgetLastMatch();
    if (index.anchors.isFull) this.#index = this.#newIndex(4 * index.anchors.count);
  }

  delete(text: string): boolean {
    const entry = this.#terms.get(text);
    if (entry === undefined) return false;
    this.#terms.delete(text);
    this.#units -= text.length;
    this.keys = undefined;
    const isStale = ++this.#deleted * TERMS_PER_DELETED > this.#terms.size;
    if (isStale || this.#index?.lenders.has(entry)) this.#index = undefined;
    return true;
  }

  /** Returns those that add something. A term that is listed both ways is masked inside words too. */
  #list(entries: readonly Entry[]): Entry[] {
    const { table } = this.#settings;
    const isNew = ({ text, wholeWord }: Entry): boolean => {
      const listed = this.#terms.get(text);
      return listed === undefined || (listed.wholeWord && !wholeWord);
    };
    const fresh = entries.filter(isNew);
    if (fresh.reduce((sum, { text }) => sum + text.length, this.#units) > MOST_UNITS) {
      throw new RangeError(`the terms of a Redactor may have ${MOST_UNITS} code units in all`);
    }
    // The other key refuses a long run of marks.
    if (!table.isSearch) for (const { text } of fresh) keyOf(text, table);
    return fresh.filter((entry) => {
      if (!isNew(entry)) return false;
      if (!this.#terms.has(entry.text)) this.#units += entry.text.length;
      this.#terms.set(entry.text, entry);
      return true;
    });
  }

  #keysOf(entries: readonly Entry[]): Keys | undefined {
    const { table, literal, wholeWord, allowed, skipsMalformed } = this.#settings;
    const isPlain = literal && table.isSearch && allowed.length === 0;
    if (!isPlain || entries.some((entry) => entry.wholeWord !== wholeWord)) return undefined;
    const keys = entries.map(({ text }) => keyOf(text, table).trim()).filter((key) => key !== '');
    // In a line of JSON, a mark at the start of a string would join the quote.
    if (keys.some((key) => this.alphabet.startsWithJoiner(key))) return undefined;
    return new Keys(keys, table, { words: wholeWord ? LITERAL_WORDS : undefined, skipsMalformed });
  }

  /**
   * It starts in the middle of the list. The terms that come first lend their anchors, so deleting one
   * costs a new index, and it is the oldest and the newest that get deleted.
   */
  #newIndex(least: number): TermIndex {
    const { literal, allowed } = this.#settings;
    const terms = [...this.#terms.values()];
    const middle = terms.length >> 1;
    const entries = [...allowed, ...terms.slice(middle), ...terms.slice(0, middle)];
    this.#deleted = 0;
    const guess = literal ? 2 * entries.length : this.#units;
    for (let size = Math.max(least, guess, 128); ; size *= 2) {
      const index = new TermIndex(size, this.alphabet, literal);
      for (const entry of entries) if (!index.anchors.isFull) index.add(entry);
      forgetLastMatch();
      if (!index.anchors.isFull) return index;
    }
  }
}
