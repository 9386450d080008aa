import { checkFunction, checkIterable, checkString, wrongType } from '../strings/arguments.ts';
import type { Originals } from './originals.ts';

/** A `Map` that holds each string key under the first equal one that it was given. */
export class MapOfOriginals<V> extends Map<string, V> {
  readonly #originals: Originals;

  constructor(originals: Originals, entries?: Iterable<readonly [string, V]> | null) {
    super();
    this.#originals = originals;
    if (entries === undefined || entries === null) return;
    checkIterable(entries, 'entries');
    for (const entry of entries) {
      if (typeof entry !== 'object' || entry === null)
        throw wrongType('each entry', 'a [key, value] pair', entry);
      this.set(entry[0], entry[1]);
    }
  }

  override get(key: string): V | undefined {
    const original = typeof key === 'string' ? this.#originals.find(key) : undefined;
    return original === undefined ? undefined : super.get(original);
  }

  override has(key: string): boolean {
    return typeof key === 'string' && this.#originals.find(key) !== undefined;
  }

  override set(key: string, value: V): this {
    checkString(key, 'key');
    return super.set(this.#originals.add(key), value);
  }

  override delete(key: string): boolean {
    const original = typeof key === 'string' ? this.#originals.delete(key) : undefined;
    return original !== undefined && super.delete(original);
  }

  override clear(): void {
    this.#originals.clear();
    super.clear();
  }

  /** The value of `key`, which is set to `value` first if it has none. */
  override getOrInsert(key: string, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value of `key`, which is set to `compute(key)` first if it has none. */
  override getOrInsertComputed(key: string, compute: (key: string) => V): V {
    checkFunction(compute, 'compute');
    checkString(key, 'key');
    const original = this.#originals.find(key);
    if (original !== undefined) return super.get(original) as V;
    const value = compute(key);
    this.set(key, value);
    return value;
  }
}
