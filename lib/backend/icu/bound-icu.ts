import type { Backend, Comparisons, Primitives } from '../backend.ts';

/** The exports of native/binding/property_exports.cc. Properties go by their names in the UCD. */
export interface IcuProperties {
  /**
   * One number for each of the 256 code points from `start`: 0 or 1 for a binary property, ICU's
   * code for an enumerated one, the distance to the target for a simple mapping, `major << 8 | minor`
   * for Age, and the value or NaN for Numeric_Value.
   */
  propertyPage(property: string, start: number): Float64Array;
  shortValueName(property: string, code: number): string;
  longValueName(property: string, code: number): string;
  /** Codes of the Script property. */
  scriptExtensions(codePoint: number): number[];
  fullLowercase(codePoint: number): string;
  fullTitlecase(codePoint: number): string;
  fullUppercase(codePoint: number): string;
  /** Empty if there is none. */
  charName(codePoint: number): string;
  /** The alias of type `correction`, the only kind that ICU has. Empty if there is none. */
  correctedCharName(codePoint: number): string;
}

/** One ICU, as the addon exposes it. Its functions do not use `this`. */
export interface BoundIcu extends Primitives, Comparisons, IcuProperties {
  readonly source: string;
  readonly icuVersion: string;
  readonly unicodeVersion: string;
}

/** A backend, with the ICU behind it if it has one. */
export interface OpenedBackend {
  readonly backend: Backend;
  readonly icu?: BoundIcu;
}
