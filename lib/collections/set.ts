import { checkIterable, checkString, wrongType } from '../strings/arguments.ts';
import type { Originals } from './originals.ts';

/** What the set methods of ECMAScript accept: a Set, a Map, or the like. */
interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** A `Set` that keeps the first of equal strings. `Self` is the class that extends it. */
export class SetOfOriginals<Self extends SetOfOriginals<Self>> extends Set<string> {
  readonly #originals: Originals;
  readonly #like: (values: Iterable<string>) => Self;

  /** `like` makes another set with the same idea of equality. */
  constructor(
    originals: Originals,
    like: (values: Iterable<string>) => Self,
    values?: Iterable<string> | null,
  ) {
    super();
    this.#originals = originals;
    this.#like = like;
    if (values === undefined || values === null) return;
    checkIterable(values, 'values');
    for (const value of values) this.add(value);
  }

  override has(value: string): boolean {
    return typeof value === 'string' && this.#originals.find(value) !== undefined;
  }

  override add(value: string): this {
    checkString(value, 'value');
    return super.add(this.#originals.add(value));
  }

  override delete(value: string): boolean {
    const original = typeof value === 'string' ? this.#originals.delete(value) : undefined;
    return original !== undefined && super.delete(original);
  }

  override clear(): void {
    this.#originals.clear();
    super.clear();
  }

  override union<U>(other: SetLike<U>): Self & Set<string | U> {
    return this.#like([...this, ...this.#read(other)]) as Self & Set<string | U>;
  }

  override intersection<U>(other: SetLike<U>): Self & Set<string & U> {
    const theirs = this.#read(other);
    return this.#like([...this].filter((value) => theirs.has(value))) as Self & Set<string & U>;
  }

  override difference(other: SetLike<unknown>): Self {
    return this.#like(this.#notIn(this.#read(other)));
  }

  override symmetricDifference<U>(other: SetLike<U>): Self & Set<string | U> {
    const theirs = this.#read(other);
    return this.#like([...this.#notIn(theirs), ...theirs.#notIn(this)]) as Self & Set<string | U>;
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

  /** `other` under this set's idea of equality. Its own `has` and `size` may follow another. */
  #read(other: SetLike<unknown>): SetOfOriginals<Self> {
    if (
      typeof other?.size !== 'number' ||
      typeof other.has !== 'function' ||
      typeof other.keys !== 'function'
    ) {
      throw wrongType('other', 'a set, with size, has and keys', other);
    }
    if (#originals in other && other.#originals.equality === this.#originals.equality) return other;
    const copy = this.#like([]);
    for (const value of { [Symbol.iterator]: () => other.keys() }) {
      checkString(value, 'each value of other');
      copy.add(value);
    }
    return copy;
  }

  #notIn(other: SetOfOriginals<Self>): string[] {
    return [...this].filter((value) => !other.has(value));
  }
}
