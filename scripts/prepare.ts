// To install from git, npm packs a clone and runs `prepare` but not `prepack`. npm 12 then blocks
// the install script, so the prebuild has to be made here.

import { existsSync } from 'node:fs';

// npm sets this for a package that it is packing, and not for the project that it is run in.
const isBeingPacked = process.env.npm_package_resolved !== undefined;

if (isBeingPacked && !existsSync('prebuilds')) {
  try {
    await import('./prebuild.ts');
  } catch {
    console.warn('icu-strings could not compile its addon, so the js backend will answer.');
  }
}
