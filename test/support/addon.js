// The addon as a program can load it for itself, and the ICUs that it binds on this machine.

import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

export const addonFile = load('node-gyp-build').resolve('.');
export const addon = load(addonFile);

/** Without it the addon would first try names with no suffix, which on macOS may be Apple's ICU. */
export const NODES_ICU_MAJOR = Number.parseInt(process.versions.icu, 10);

/**
 * Node holds an ICU and exports it, or links a shared one, on every system but Windows. There a
 * test may be skipped for want of an ICU. Anywhere else, not to find Node's is a failure.
 */
function icuIn(source) {
  try {
    return addon.open(source, NODES_ICU_MAJOR);
  } catch (error) {
    if (process.platform === 'win32') return undefined;
    throw error;
  }
}

/** The ICU that the addon is linked with, or else that of the process. */
export const residentIcu = icuIn('resident');

/** That, or else Windows' own. Only Wine has neither. */
export const anyIcu = residentIcu ?? icuIn('system');
