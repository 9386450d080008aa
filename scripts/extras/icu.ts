// An ICU of the bundled Unicode, with its headers. Debian's is older, and Node's has no SpoofChecker.

import { join, resolve } from 'node:path';
import { installFromCondaForge } from './conda-forge.ts';
import { installUnlessCurrent } from './stamp.ts';

const PACKAGE = 'icu=78.3';

const ownIcu = process.env.SPOOF_ICU_ROOT;
export const ICU_ROOT = resolve(ownIcu || join(import.meta.dirname, '../../build-icu'));

/** Installs conda-forge's ICU in build-icu, unless SPOOF_ICU_ROOT names another. */
export function installIcu(): void {
  if (ownIcu) return;
  installUnlessCurrent(ICU_ROOT, PACKAGE, () => installFromCondaForge(ICU_ROOT, [PACKAGE]));
}
