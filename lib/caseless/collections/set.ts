import { type CaselessOptions, tableFor } from '../../keys/options.ts';
import { checkIterable, checkString, wrongType } from '../../strings/arguments.ts';
import { Originals } from './originals.ts';

/** What the set methods of ECMAScript accept: a Set, a Map, or the like. */
interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/**
 * A `Set` of strings that ignores case. It keeps the first form of each value that it is given.
 *
 * The methods that take another set compare its values, which must be strings, under the options of
 * this one. Those that return a set return a `CaselessSet` with the same options.
 *
 * @example
 * new CaselessSet(['Straße', 'STRASSE']).size; // 1
 */
export class CaselessSet extends Set<string> {
  readonly #originals: Originals;
  readonly #options: CaselessOptions;

  constructor(values?: Iterable<string> | null, options?: CaselessOptions) {
    super();
    this.#originals = new Originals(tableFor(options), 'value');
    const { folding, turkic, normalize, ignoreAccents } = options ?? {};
    this.#options = { folding, turkic, normalize, ignoreAccents };
    if (values === undefined || values === null) return;
    checkIterable(values, 'values');
    for (const value of values) this.add(value);
  }

  override has(value: string): boolean {
    return this.#originals.find(value) !== undefined;
  }

  override add(value: string): this {
    return super.add(this.#originals.add(value));
  }

  override delete(value: string): boolean {
    const original = this.#originals.delete(value);
    return original !== undefined && super.delete(original);
  }

  override clear(): void {
    this.#originals.clear();
    super.clear();
  }

  override union<U>(other: SetLike<U>): CaselessSet & Set<string | U> {
    return this.#like([...this, ...this.#read(other)]) as CaselessSet & Set<string | U>;
  }

  override intersection<U>(other: SetLike<U>): CaselessSet & Set<string & U> {
    const theirs = this.#read(other);
    return this.#like([...this].filter((value) => theirs.has(value))) as CaselessSet &
      Set<string & U>;
  }

  override difference(other: SetLike<unknown>): CaselessSet {
    return this.#like(this.#notIn(this.#read(other)));
  }

  override symmetricDifference<U>(other: SetLike<U>): CaselessSet & Set<string | U> {
    const theirs = this.#read(other);
    return this.#like([...this.#notIn(theirs), ...theirs.#notIn(this)]) as CaselessSet &
      Set<string | U>;
  }

  override isSubsetOf(other: SetLike<unknown>): boolean {
    return this.#notIn(this.#read(other)).length === 0;
  }

  override isSupersetOf(other: SetLike<unknown>): boolean {
    return this.#read(other).#notIn(this).length === 0;
  }

  override isDisjointFrom(other: SetLike<unknown>): boolean {
    return this.#notIn(this.#read(other)).length === this.size;
  }

  #like(values: Iterable<string>): CaselessSet {
    return new CaselessSet(values, this.#options);
  }

  /** `other` under these options. Its own `has` and `size` may follow another idea of equality. */
  #read(other: SetLike<unknown>): CaselessSet {
    if (
      typeof other?.size !== 'number' ||
      typeof other.has !== 'function' ||
      typeof other.keys !== 'function'
    ) {
      throw wrongType('other', 'a set, with size, has and keys', other);
    }
    if (#options in other && tableFor(other.#options) === tableFor(this.#options)) return other;
    const copy = this.#like([]);
    for (const value of { [Symbol.iterator]: () => other.keys() }) {
      checkString(value, 'each value of other');
      copy.add(value);
    }
    return copy;
  }

  #notIn(other: CaselessSet): string[] {
    return [...this].filter((value) => !other.has(value));
  }
}
