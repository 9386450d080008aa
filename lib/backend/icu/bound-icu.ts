import type { Backend, Kernels } from '../backend.ts';

/** One ICU, as the addon exposes it. Its functions do not use `this`. */
export interface BoundIcu extends Kernels, Pick<Backend, 'definedKey' | 'joining'> {
  readonly source: string;
  readonly icuVersion: string;
  readonly unicodeVersion: string;
}

/** The exports of native/binding/addon.cc. */
export interface Addon {
  /** The kernels that this CPU can run, fastest first. */
  readonly kernels: readonly [string, ...string[]];
  /**
   * Binds an ICU, or throws the reason that it cannot.
   *
   * @param source `'resident'` (linked, or else exported by the process), `'system'`, or a path.
   * @param likelyMajor The version suffix to try first.
   */
  open(source: string, kernel: string, likelyMajor: number): BoundIcu;
}

/** An ICU in use, or the reason that there is none. */
export type OpenedIcu = { readonly icu: BoundIcu; readonly backend: Backend } | string;
