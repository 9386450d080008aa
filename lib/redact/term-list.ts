import { STANDS_ALONE } from '../keys/joining.ts';
import { keyOf } from '../keys/key.ts';
import type { KeyTable } from '../keys/table.ts';
import { Matcher, type Rules } from '../search/matcher/matcher.ts';
import { Lookout } from './escapes/lookout.ts';
import { misreadingsOf } from './escapes/misreadings.ts';

/** Keys of this many units in all are prepared in a millisecond or two. */
const SMALL_LIST = 4096;

/** The key of a misreading of a term, and that of the term. */
export interface Misreading {
  readonly key: string;
  readonly termKey: string;
}

interface Keys {
  readonly keys: readonly string[];
  readonly misreadings: readonly Misreading[];
}

/** Keys that were prepared together. */
export interface Batch extends Keys {
  readonly size: number;
  readonly matcher: Matcher;
  /** Its needles are the keys of the misreadings, if there are any. */
  readonly misreadingMatcher: Matcher | undefined;
}

const sizeOf = ({ keys }: Keys): number => keys.reduce((sum, key) => sum + key.length, 0);

const joined = (parts: readonly Keys[]): Keys => ({
  keys: parts.flatMap(({ keys }) => keys),
  misreadings: parts.flatMap(({ misreadings }) => misreadings),
});

/** The terms to be masked, or those that are allowed, with all that is prepared from them. It can grow. */
export class TermList {
  readonly table: KeyTable;
  readonly rules: Rules;
  /** The bulk of the keys, and then those that were added since it was prepared, if any were. */
  batches: readonly Batch[] = [];
  /** Undefined if escapes are not read. */
  lookout: Lookout | undefined;
  /** Whether some key starts with what joins the character before it, as a mark does. */
  startsWithJoiner = false;
  readonly #readsEscapes: boolean;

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
    const added = { keys, misreadings };
    const [bulk, ...others] = this.batches;
    const recent = joined([...others, added]);
    // Each addition prepares the recent keys again. Merging them into the bulk at some multiple of the
    // square root of its size makes those two costs about equal, and their sum least.
    if (bulk === undefined || bulk.size < Math.max(SMALL_LIST, sizeOf(recent) ** 2 / 128)) {
      const all = this.#prepared(joined([...this.batches, added]));
      this.batches = [all];
      if (this.#readsEscapes) this.lookout = new Lookout(all.size, this.table);
      this.#watch(all);
    } else if (keys.length > 0) {
      this.batches = [bulk, this.#prepared(recent)];
      this.#watch(added);
    }
  }

  #prepared(batch: Keys): Batch {
    const { table, rules } = this;
    const misread = batch.misreadings.map(({ key }) => key);
    return {
      ...batch,
      size: sizeOf(batch),
      matcher: new Matcher(batch.keys, table, rules),
      misreadingMatcher: misread.length > 0 ? new Matcher(misread, table, rules) : undefined,
    };
  }

  #watch({ keys, misreadings }: Keys): void {
    for (const key of keys) this.lookout?.add(key);
    for (const { key } of misreadings) this.lookout?.add(key);
    this.startsWithJoiner ||= keys.some((key) => this.table.joiningAt(key, 0) !== STANDS_ALONE);
  }

  #misreadingsOf(term: string): Misreading[] {
    return misreadingsOf(term)
      .map((misreading) => ({ key: this.#keyOf(misreading), termKey: this.#keyOf(term) }))
      .filter(({ key }) => key !== '');
  }

  #keyOf(term: string): string {
    return keyOf(term, this.table).trim();
  }
}
