import { localRequire } from '../local-require.ts';
import { checkWhole } from './elf.ts';
import type { BoundIcu } from './icu/bound-icu.ts';
import type { Kernels, KeySource } from './kernels.ts';

/** The version in package.json, which scripts/bundle.ts fills in. */
declare const PACKAGE_VERSION: string;

/** The exports of native/binding/addon.cc. */
export interface Addon {
  /** The kernels that this CPU can run, fastest first. */
  readonly kernels: readonly [string, ...string[]];
  createKernels(kernel: string, source: KeySource): Kernels;
  /**
   * Binds an ICU, or throws the reason that it cannot.
   *
   * @param source `'resident'` (linked, or else exported by the process), `'system'`, or a path.
   * @param likelyMajor The version suffix to try first.
   */
  open(source: string, likelyMajor: number): BoundIcu;
}

interface NodeGypBuild {
  resolve(packageRoot: string): string;
}

/** Loads the addon, or throws the reason that it cannot. */
export function loadAddon(): Addon {
  // The package is found by name, and its loader from there, so this also works from a bundle.
  const manifest = localRequire().resolve('icu-strings/package.json');
  const load = process.getBuiltinModule('node:module').createRequire(manifest);
  const { version } = load(manifest) as { version: string };
  if (version !== PACKAGE_VERSION) {
    throw new Error(`${manifest} has version ${version}, and this bundle has ${PACKAGE_VERSION}`);
  }
  const file = (load('node-gyp-build') as NodeGypBuild).resolve(`${manifest}/..`);
  checkWhole(file);
  const addon = load(file) as Partial<Addon>;
  if (typeof addon.createKernels !== 'function' || !Array.isArray(addon.kernels)) {
    throw new Error(`${file} is not the addon of icu-strings`);
  }
  return addon as Addon;
}
