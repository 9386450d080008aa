import type { Kernels, KeySource } from './kernels.ts';

/** What answers in this process, and why. */
export interface BackendInfo {
  name: 'icu' | 'js';
  /** The version of Unicode that the answers follow, such as `'17.0'`. */
  unicodeVersion: string;
  /** Under `icu`: its version, such as `'78.2'`. */
  icuVersion?: string;
  /** Under `icu`: `'process'`, `'linked'`, or the name or path of the library. */
  icuSource?: string;
  /** The kernel in use, such as `'avx2'`, if there is one. */
  simd?: string;
  /** Under `js`: why ICU is not in use. */
  reason?: string;
}

/** `'NFKC_CF'` is the mapping NFKC_Casefold, and takes text that is in NFD. */
export type NormalizationForm = 'NFC' | 'NFD' | 'NFKC' | 'NFKD' | 'NFKC_CF';

/**
 * A general category or a binary property. `'NFC_Active'` is not Unicode's: it holds for the code
 * points that NFC may move, or compose with what comes before.
 */
export type CharacterClass = 'L' | 'M' | 'Nd' | 'Pc' | 'Cf' | 'Alphabetic' | 'NFC_Active';

/** All that keys are defined over. None of these is in a hurry, or uses `this`. */
export interface Primitives {
  /** Full case folding. */
  fold(text: string, turkic: boolean): string;
  foldSimply(text: string, turkic: boolean): string;
  /** The simple lower case of the simple upper case of each code point. */
  lowerOfUpper(text: string): string;
  normalize(text: string, form: NormalizationForm): string;
  /** Whether any code point of `text` is in the class. */
  has(text: string, characterClass: CharacterClass): boolean;
}

/** ICU's own comparisons. Only the sign of a result counts. */
export interface Comparisons {
  /** `u_strCompare`. */
  compare(a: string, b: string, byCodePoint: boolean): number;
  /** `u_strCaseCompare`. */
  compareFolded(a: string, b: string, byCodePoint: boolean, turkic: boolean): number;
}

/** A source of Unicode's answers, and the means to give them quickly. */
export interface Backend extends Primitives {
  readonly info: BackendInfo;
  /** Absent where the addon is not in use. */
  readonly createKernels?: (source: KeySource) => Kernels;
  /** Present only under `icu-direct`, where it stands in for every fast tier. */
  readonly direct?: Comparisons;
}
