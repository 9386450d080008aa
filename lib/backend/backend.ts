import type { Mode } from './mode.ts';

/** What answers in this process, and why. */
export interface BackendInfo {
  name: 'icu' | 'js';
  /** The version of Unicode that the answers follow, such as `'17.0'`. */
  unicodeVersion: string;
  /** Under `icu`: its version, such as `'78.2'`. */
  icuVersion?: string;
  /** Under `icu`: `'process'`, `'linked'`, or the name or path of the library. */
  icuSource?: string;
  /** Under `icu`: the kernel in use, such as `'avx2'`. */
  simd?: string;
  /** Under `js`: why ICU is not in use. */
  reason?: string;
}

/** How a code point depends on the text before it. Without normalisation, none does. */
export type Joining = typeof STANDS_ALONE | typeof MARK | typeof COMPOSING | typeof IGNORABLE;
export const STANDS_ALONE = 0;
/** A mark, or a code point whose key starts with one. */
export const MARK = 1;
/** No mark, but it composes with some characters, as a vowel jamo does. */
export const COMPOSING = 2;
/** Its key is empty, so what follows it may join what came before. */
export const IGNORABLE = 3;

/**
 * The longest run of joining code points that is normalised. Both ICU and V8 reorder marks by
 * insertion, which is quadratic in the run.
 */
export const LONGEST_JOINING_RUN = 1000;

/**
 * Long text goes to a backend in chunks of about this many units, which keeps the work in the
 * CPU's cache and lets an early answer skip the rest. A backend accepts twice as many.
 */
export const CHUNK_LENGTH = 8192;

/** The longest prefix that `findCandidate` takes. */
export const LONGEST_PREFIX = 32;

/** The addon's vector code, which works on one chunk at a time. */
export interface Kernels {
  /** The key of a chunk, or undefined if it has a run longer than `LONGEST_JOINING_RUN`. */
  key(chunk: string, mode: Mode): string | undefined;
  /**
   * Skips prefixes of `a` and `b` that have the same key, and returns `endA | (endB << 16)`. Neither
   * prefix ends in a lead surrogate. Under normalisation they are of one length, and equal unit by
   * unit or key by key.
   */
  equalPrefix(a: string, b: string, mode: Mode): number;
  /**
   * Returns an index before which no run of `chunk` has a key that starts with `prefix`. If that is
   * only because the chunk ran out, returns `~index`.
   */
  findCandidate(chunk: string, prefix: string, mode: Mode): number;
}

/** A source of Unicode's answers. */
export interface Backend {
  readonly info: BackendInfo;
  readonly kernels: Kernels | undefined;
  joining(codePoint: number, mode: Mode): Joining;
  /** The key of a chunk by its definition, in no hurry. The caller has checked its runs. */
  definedKey(chunk: string, mode: Mode): string;
}
