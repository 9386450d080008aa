import { checkFunction, checkInteger, checkIterable, checkObject } from '../strings/arguments.ts';
import { checkFieldNames } from './list/field-names.ts';
import { type Field, type FieldName, fieldReader } from './list/fields.ts';
import { Rows } from './list/rows.ts';
import { checkTypos, parseQuery, type Typos } from './query.ts';
import { search } from './search.ts';

type Fields<Item> = readonly FieldName<Item>[] | ((item: Item) => readonly Field[]);

/** What a `SearchIndex` reads of its items, and how it finds them. */
export interface SearchIndexOptions<Item> {
  /**
   * The text to search, the most important first: names of properties, or a function that gives the
   * values. Without it, the items must be strings.
   */
  fields?: Fields<Item> | undefined;
  /**
   * Forgives typos, missing spaces, endings and a word too many. `'auto'` gives only those forgiven
   * hits that are about as likely as the best hit, and `true` gives them all.
   */
  typos?: boolean | 'auto' | undefined;
}

/** The options of `SearchIndex.search`. */
export interface SearchOptions<Item = unknown> {
  /** The most hits to return. With a limit, a search stops as soon as it has the best ones. */
  limit?: number | undefined;
  /** Keeps only the hits that it accepts, before the limit applies. It may not be asked about all. */
  filter?: ((item: Item) => boolean) | undefined;
}

/**
 * A list that a person searches by typing: by the words of a query in any order, whatever their
 * case, accents and punctuation. It reads an item's text when it is given the item.
 *
 * @example
 * new SearchIndex(['Jo Müller', 'John Smith']).search('smi joh'); // ['John Smith']
 */
export class SearchIndex<Item> {
  readonly #rows: Rows<Item>;
  readonly #typos: Typos;
  readonly #names: readonly unknown[];
  /** How many calls are under way that can run the caller's code. */
  #calls = 0;

  /** Strings need no `fields`. */
  constructor(items: Iterable<Item> & Iterable<string>, options?: SearchIndexOptions<Item>);
  /** Any other items do. */
  constructor(items: Iterable<Item>, options: SearchIndexOptions<Item> & { fields: Fields<Item> });
  /** Options that were declared as `SearchIndexOptions` are trusted to have them. */
  constructor(items: Iterable<Item>, options: Pick<SearchIndexOptions<Item>, 'fields'>);
  constructor(items: Iterable<Item>, options: SearchIndexOptions<Item> = {}) {
    checkIterable(items, 'items');
    checkObject(options, 'options');
    const { fields, typos = false } = options;
    checkTypos(typos);
    this.#typos = typos;
    this.#rows = new Rows(fieldReader(fields), typos !== false);
    this.#names = Array.isArray(fields) ? [...fields] : [];
    this.#append([...items]);
  }

  /** The number of items. */
  get size(): number {
    return this.#rows.size;
  }

  /**
   * The items that match `query`, the best first. A query with no words gives every
   * item, and one of over 1,000 code units is a `RangeError`.
   */
  search(query: string, options: SearchOptions<Item> = {}): Item[] {
    const parsed = parseQuery(query, this.#typos);
    checkObject(options, 'options');
    const { limit = Number.POSITIVE_INFINITY, filter } = options;
    if (limit !== Number.POSITIVE_INFINITY) {
      checkInteger(limit, 'options.limit', 0, Number.MAX_SAFE_INTEGER);
    }
    if (filter !== undefined) checkFunction(filter, 'options.filter');
    if (limit === 0) return [];
    return this.#call(() => {
      const hits: Item[] = [];
      for (const row of search(this.#rows, parsed)) {
        const item = this.#rows.itemOf(row);
        if ((filter === undefined || filter(item)) && hits.push(item) === limit) break;
      }
      return hits;
    });
  }

  /** Adds items at the end of the list. If one is refused, none is added. */
  add(...items: Item[]): void {
    this.#change(() => this.#append(items));
  }

  /** Deletes the first item that is `===` this one, and says whether there was any. */
  delete(item: Item): boolean {
    return this.#changeRowOf(item, (row) => this.#rows.delete(row));
  }

  /**
   * Puts `next` in the place of the first item that is `===` this one, and says whether there was any.
   *
   * @example
   * person.name = 'Jo Smith';
   * index.replace(person, person); // reads the changed item again
   */
  replace(item: Item, next: Item): boolean {
    return this.#changeRowOf(item, (row) => this.#rows.replace(row, next));
  }

  #append(items: readonly Item[]): void {
    if (this.#rows.size === 0) checkFieldNames(this.#names, items);
    this.#rows.append(items);
  }

  #changeRowOf(item: Item, change: (row: number) => void): boolean {
    return this.#change(() => {
      const row = this.#rows.rowOf(item);
      if (row >= 0) change(row);
      return row >= 0;
    });
  }

  #change<Result>(change: () => Result): Result {
    if (this.#calls > 0)
      throw new TypeError('An index cannot be changed from its filter or its fields');
    return this.#call(change);
  }

  #call<Result>(call: () => Result): Result {
    this.#calls++;
    try {
      return call();
    } finally {
      this.#calls--;
    }
  }
}
