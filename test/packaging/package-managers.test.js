// Runs the manual's own lines for a tarball, under each package manager that it names.

import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { scratchDirectory } from '../support/child.ts';
import { run } from '../support/command.ts';
import { answeringBackend, createConsumer } from '../support/consumer.ts';
import { lineOfManual } from '../support/package-managers.ts';

const NPM_INSTALL = /^npm install .*tgz/;
const PNPM_ADD = /^pnpm add /;

/** A new project, whose shell has that manager. */
function projectUnder(manager) {
  const cwd = createConsumer(scratchDirectory());
  return {
    cwd,
    shell: (line) => run(['sh', '-c', line], { cwd, env: inject('managers')[manager] }),
    backend: async () => (await answeringBackend([process.execPath, 'import.mjs'], { cwd })).name,
  };
}

test.each([
  ['npm-10', NPM_INSTALL, 'npm ci'],
  ['npm-12', NPM_INSTALL, 'npm ci'],
  ['pnpm-10', PNPM_ADD, 'pnpm install --frozen-lockfile'],
  ['pnpm-11', PNPM_ADD, 'pnpm install --frozen-lockfile'],
  ['pnpm-12', PNPM_ADD, 'pnpm install --frozen-lockfile'],
])('%s installs the prebuild, and again from its lock file', async (manager, line, again) => {
  const { cwd, shell, backend } = projectUnder(manager);
  const [name, major] = manager.split('-');
  expect((await shell(`${name} --version`)).stdout).toMatch(new RegExp(`^${major}\\.`));

  for (const install of [lineOfManual(line, inject('tarball')), again]) {
    rmSync(join(cwd, 'node_modules'), { recursive: true, force: true });
    await shell(install);
    expect(existsSync(join(cwd, 'node_modules/icu-strings/build'))).toBe(false);
    expect(await backend()).toBe('icu');
  }
});

describe('with no prebuild, the addon is compiled once its script is approved', () => {
  const tarball = inject('tarballWithoutPrebuild');

  test('under npm-12', async () => {
    const { shell, backend } = projectUnder('npm-12');
    await shell(lineOfManual(NPM_INSTALL, tarball));
    expect(await backend()).toBe('js');
    await shell(lineOfManual(/npm rebuild/));
    expect(await backend()).toBe('icu');
  });

  test('under pnpm-12, whose plain `add` fails until then', async () => {
    const { shell, backend } = projectUnder('pnpm-12');
    await expect(shell(`pnpm add ${tarball}`)).rejects.toThrow('ERR_PNPM_IGNORED_BUILDS');
    await shell(lineOfManual(/^pnpm approve-builds/));
    expect(await backend()).toBe('icu');
  });
});
