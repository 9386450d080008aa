import { localRequire } from '../../local-require.ts';
import type { Addon } from './bound-icu.ts';
import { checkWhole } from './elf.ts';

/** The version in package.json, which scripts/bundle.ts fills in. */
declare const PACKAGE_VERSION: string;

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
  if (typeof addon.open !== 'function' || !Array.isArray(addon.kernels)) {
    throw new Error(`${file} is not the addon of icu-strings`);
  }
  return addon as Addon;
}
