// Leaves in prebuilds/ a fresh binary for this platform, and nothing else.
//
// `npm pack` runs this and goes on if it fails, since pnpm and Yarn also run `prepack` to install
// from git, perhaps with no compiler.

import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { runningLibc } from '../lib/backend/libc.ts';

// A binary from older sources must not reach a tarball.
rmSync('prebuilds', { recursive: true, force: true });

execFileSync(
  process.execPath,
  [
    'node_modules/prebuildify/bin.js',
    '--napi',
    '--strip',
    // The headers of any Node will do for Node-API, and this one's are the likeliest to be at hand.
    `--target=${process.versions.node}`,
    ...(process.platform === 'linux' ? ['--tag-libc'] : []),
  ],
  {
    // Left to itself, prebuildify takes every system but Alpine for glibc.
    env: { JOBS: 'max', PREBUILD_LIBC: runningLibc(), ...process.env },
    stdio: ['ignore', 'inherit', 'inherit'],
  },
);
