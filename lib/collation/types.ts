/** An equality and an order of strings. Each function also works detached, as a callback. */
export interface Collation {
  /** Whether the two are equal, as by a database's `=`. */
  equals(a: string, b: string): boolean;
  /** -1 if `a` comes first, 1 if `b` does, and 0 if they are equal. */
  compare(a: string, b: string): -1 | 0 | 1;
  /** A sorted copy. Equal strings keep their order. */
  sort(strings: Iterable<string>): string[];
  /** A copy, sorted by the string that `by` gives. That runs once for each item. */
  sort<Item>(items: Iterable<Item>, by: (item: Item) => string): Item[];
}

/** A collation that was asked for by name. */
export interface KeyedCollation extends Collation {
  /**
   * Two keys are `===` exactly when `equals` is true. Only those of `utf8mb4_0900_ai_ci` may be
   * stored: they never change, and sort as `compare` does, both by `<` and as UTF-8.
   */
  key(text: string): string;
}
