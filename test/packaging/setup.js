// Packs once for all the tests, and installs that tarball with scripts off.

import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { installFromCondaForge } from '../../scripts/extras/conda-forge.ts';
import { copyCheckout, pack } from '../support/checkout.ts';
import { run } from '../support/command.ts';
import { createConsumer } from '../support/consumer.ts';
import { MANAGER_PACKAGES, managerEnvironments } from '../support/package-managers.ts';
import { installTools } from '../support/tools.ts';

const TOOLS = {
  '@arethetypeswrong/cli': '0.18.5',
  '@vercel/nft': '1.11.23',
  esbuild: '0.28.2',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  publint: '0.3.25',
  // The oldest that the types support. The checkout has the newest.
  'typescript-5.0': 'npm:typescript@5.0.4',
  ...MANAGER_PACKAGES,
};

/** Debian has no actionlint, and no Node that is new enough for the current package managers. */
const PROGRAMS = ['actionlint=1.7.12', 'nodejs=24.16.0'];

/** What an earlier build might have left in a checkout. None of it may be packed. */
const LEFTOVERS = [
  'build/Release/leftover.node',
  'dist/esm/leftover.js',
  'prebuilds/darwin-arm64/leftover.node',
  `prebuilds/linux-${process.arch}/leftover.node`,
];

async function packWithLeftovers(directory) {
  await copyCheckout(directory);
  for (const file of LEFTOVERS.map((leftover) => join(directory, leftover))) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, '');
  }
  return pack(directory);
}

/** It is made by tar, since npm 10 runs `prepare` even under `npm pack --ignore-scripts`. */
async function withoutPrebuild(tarball, cwd) {
  mkdirSync(cwd);
  await run(['tar', '--extract', '--file', tarball, '--exclude=package/prebuilds'], { cwd });
  await run(['tar', '--create', '--gzip', '--file', 'bare.tgz', 'package'], { cwd });
  return join(cwd, 'bare.tgz');
}

export default async function setup({ provide }) {
  const root = mkdtempSync(join(tmpdir(), 'icu-strings-'));
  const programs = join(root, 'programs');
  installFromCondaForge(programs, PROGRAMS);
  const [tarball, tools] = await Promise.all([
    packWithLeftovers(join(root, 'checkout')),
    installTools(join(root, 'tools'), TOOLS),
  ]);
  const consumer = createConsumer(join(root, 'consumer'));
  await run(['npm', 'install', '--ignore-scripts', tarball], { cwd: consumer });

  provide('tarball', tarball);
  provide('tarballWithoutPrebuild', await withoutPrebuild(tarball, join(root, 'bare')));
  provide('tools', tools);
  provide('actionlint', join(programs, 'bin/actionlint'));
  provide('managers', managerEnvironments(tools, programs, join(root, 'managers')));
  provide('consumer', consumer);
  return () => rm(root, { recursive: true });
}
