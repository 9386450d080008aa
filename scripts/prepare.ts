// npm's `prepare` script. It runs after `npm ci`, before `npm pack`, and twice in an install from git:
// when npm has installed the dependencies of its clone, and again when it packs that.

import { existsSync } from 'node:fs';
import { installExcerpts } from './extras/excerpts.ts';

// npm sets this for a package that it is packing, and not for the project that it is run in.
const isBeingPacked = process.env.npm_package_resolved !== undefined;
// If npm stops setting this, an install from git does more than it needs to, and still works.
const isNpmsClone = process.env._PACOTE_NO_PREPARE_ !== undefined;

if (isBeingPacked) {
  await import('./bundle.ts');
  // An install from git runs no `prepack`, and npm 12 then blocks the install script.
  if (!existsSync('prebuilds')) {
    await import('./prebuild.ts').catch(() => {
      console.warn('icu-strings could not compile its addon, so the js backend will answer.');
    });
  }
} else if (!isNpmsClone) {
  await import('./bundle.ts');
  installExcerpts();
}
