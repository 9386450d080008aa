import { createRequire } from 'node:module';
import type { Addon } from './bound-icu.ts';
import { checkWhole } from './elf.ts';

interface NodeGypBuild {
  resolve(packageRoot: string): string;
}

/** Loads the addon, or throws the reason that it cannot. */
export function loadAddon(): Addon {
  // The package is found by name, and its loader from there, so this also works from a bundle.
  const manifest = createRequire(import.meta.url).resolve('icu-strings/package.json');
  const load = createRequire(manifest);
  const file = (load('node-gyp-build') as NodeGypBuild).resolve(`${manifest}/..`);
  checkWhole(file);
  const addon = load(file) as Partial<Addon>;
  if (typeof addon.open !== 'function' || !Array.isArray(addon.kernels)) {
    throw new Error(`${file} is not the addon of icu-strings`);
  }
  return addon as Addon;
}
