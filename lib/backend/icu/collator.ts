/**
 * One of ICU's collators, as native/binding/collator_exports.cc exposes it. A sort key is bytes that
 * sort as the texts do, and that are equal where the texts are. The functions do not use `this`.
 */
export interface IcuCollator {
  /** Each unit is one of the key's bytes. */
  sortKey(text: string): string;
  /** The keys of the first `longest` units of each text, in a row. Each ends in a zero byte. */
  sortKeys(texts: readonly string[], longest: number): { bytes: Uint8Array; starts: Uint32Array };
}
