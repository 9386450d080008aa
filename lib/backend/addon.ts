import { builtin } from '../host/builtin.ts';
import { messageOf } from '../host/error-message.ts';
import { localRequire, ownFile } from '../host/local-require.ts';
import { requireFrom } from '../host/module-loader.ts';
import { findAddonFile } from './addon-file.ts';
import { checkWhole } from './elf.ts';
import type { BoundIcu } from './icu/bound-icu.ts';
import type { IcuCollator } from './icu/collator.ts';
import type { Kernels, KeySource } from './kernels.ts';
import { KEEP_EXTERNAL, REINSTALL, remedyFor, remedyForPackage } from './remedies.ts';
import { isBuildingSnapshot } from './snapshot.ts';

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
  /**
   * Opens the collator of a BCP 47 tag in the ICU that the process exports. Undefined if it exports
   * none of that major version, or one without collators.
   */
  openCollator(tag: string, major: number): IcuCollator | undefined;
}

/** Runs one step of the loading. Its error gains the remedy, which comes first in the message. */
function step<Result>(run: () => Result, remedy: (error: unknown) => string): Result {
  try {
    return run();
  } catch (error) {
    const advice = remedyFor(error, () => remedy(error));
    throw new Error(`the addon did not load (${advice}): ${messageOf(error)}`);
  }
}

/** The package is found by name, and its loader from there, so this also works from a bundle. */
function findPackage(): { root: string; load: NodeJS.Require } {
  // Where the code is still in its package, a path gets there sooner than the exports of a name.
  const isInPackage = ['dist/esm/chunks/root.js', 'dist/cjs/chunks/root.cjs'].some((end) =>
    ownFile().endsWith(end),
  );
  const manifest = localRequire().resolve(
    `${isInPackage ? '../../..' : 'icu-strings'}/package.json`,
  );
  const load = requireFrom(manifest);
  const { version } = load(manifest) as { version: string };
  if (version !== PACKAGE_VERSION) {
    throw new Error(`${manifest} has version ${version}, and this bundle has ${PACKAGE_VERSION}`);
  }
  return { root: builtin('node:path').dirname(manifest), load };
}

function checkIsAddon(exports: Partial<Addon>, file: string): Addon {
  if (typeof exports.open === 'function' && Array.isArray(exports.kernels)) return exports as Addon;
  throw new Error(`${file} is not the addon of icu-strings`);
}

/** Loads the addon, or throws the reason that it cannot, with the remedy. */
export function loadAddon(): Addon {
  if (isBuildingSnapshot()) {
    throw new Error(
      'a start-up snapshot cannot hold an addon (to have it, load icu-strings after the snapshot is restored)',
    );
  }
  const { root, load } = step(findPackage, () => KEEP_EXTERNAL);
  const forPackage = (error: unknown): string => remedyForPackage(root, error);
  const file = step(() => findAddonFile(root, load), forPackage);
  step(
    () => checkWhole(file),
    () => REINSTALL,
  );
  const exports = step(() => load(file) as Partial<Addon>, forPackage);
  return step(
    () => checkIsAddon(exports, file),
    () => REINSTALL,
  );
}
