/**
 * The original of each string in a collection: the first equal one that was added.
 *
 * The collections keep their entries in the built-in Map or Set that they extend, under these
 * originals. Whatever reads a built-in collection directly, as iteration, `console.log` and
 * `structuredClone` do, therefore sees the right thing.
 */
export interface Originals {
  /** What decides which strings are equal. Two collections that share it agree. */
  readonly equality: object;
  find(text: string): string | undefined;
  /** Returns the original, which is `text` if it is new. */
  add(text: string): string;
  /** Returns the original that was there. */
  delete(text: string): string | undefined;
  clear(): void;
}
