import { type CaselessOptions, tableFor } from '../../keys/options.ts';
import { checkFunction, checkIterable, wrongType } from '../../strings/arguments.ts';
import { Originals } from './originals.ts';

/**
 * A `Map` whose string keys ignore case. It keeps the first form of each key that it is given.
 *
 * @example
 * const streets = new CaselessMap([['Straße', 1]]);
 * streets.set('STRASSE', 2);
 * [...streets]; // [['Straße', 2]]
 */
export class CaselessMap<V> extends Map<string, V> {
  readonly #originals: Originals;

  constructor(entries?: Iterable<readonly [string, V]> | null, options?: CaselessOptions) {
    super();
    this.#originals = new Originals(tableFor(options), 'key');
    if (entries === undefined || entries === null) return;
    checkIterable(entries, 'entries');
    for (const entry of entries) {
      if (typeof entry !== 'object' || entry === null)
        throw wrongType('each entry', 'a [key, value] pair', entry);
      this.set(entry[0], entry[1]);
    }
  }

  override get(key: string): V | undefined {
    const original = this.#originals.find(key);
    return original === undefined ? undefined : super.get(original);
  }

  override has(key: string): boolean {
    return this.#originals.find(key) !== undefined;
  }

  override set(key: string, value: V): this {
    return super.set(this.#originals.add(key), value);
  }

  override delete(key: string): boolean {
    const original = this.#originals.delete(key);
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
    const original = this.#originals.find(key);
    if (original !== undefined) return super.get(original) as V;
    const value = compute(key);
    this.set(key, value);
    return value;
  }
}
