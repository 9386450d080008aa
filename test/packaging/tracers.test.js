// Deployments that hold only the files which a tracer has found.

import { cpSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { CHECKOUT } from '../support/checkout.ts';
import { scratchDirectory } from '../support/child.ts';
import { run } from '../support/command.ts';
import { answeringBackend } from '../support/consumer.ts';

const { nodeFileTrace } = createRequire(join(inject('tools'), '/'))('@vercel/nft');
const PACKAGE = 'node_modules/icu-strings';
const PREBUILDS = `${PACKAGE}/prebuilds`;
const LOADER = 'node_modules/node-gyp-build';

function copyOfConsumer() {
  const directory = scratchDirectory();
  cpSync(inject('consumer'), directory, { recursive: true });
  return directory;
}

/** A new directory with what @vercel/nft says that `program` needs. */
async function deploy(project, program) {
  const { fileList } = await nodeFileTrace([join(project, program)], { base: project });
  const directory = scratchDirectory();
  for (const file of fileList) cpSync(join(project, file), join(directory, file));
  return directory;
}

const backendIn = (cwd, program) => answeringBackend([process.execPath, program], { cwd });

describe.each(['import.mjs', 'require.cjs'])('%s, traced by @vercel/nft', (program) => {
  test('has the prebuild', async () => {
    const cwd = await deploy(inject('consumer'), program);
    expect(await backendIn(cwd, program)).toMatchObject({ name: 'icu' });
  });

  test('has an addon that was compiled at install', async () => {
    const project = copyOfConsumer();
    mkdirSync(join(project, PACKAGE, 'build/Release'), { recursive: true });
    renameSync(
      join(project, PACKAGE, `prebuilds/linux-${process.arch}/icu-strings.glibc.node`),
      join(project, PACKAGE, 'build/Release/icu_strings.node'),
    );
    expect(await backendIn(await deploy(project, program), program)).toMatchObject({ name: 'icu' });
  });
});

test.each([
  ['euro.mjs', `import { encode } from 'icu-strings/python';`],
  ['euro.cjs', `const { encode } = require('icu-strings/python');`],
])('%s, traced, has iconv-lite if that is installed', async (program, header) => {
  const project = copyOfConsumer();
  for (const name of ['node_modules/iconv-lite', 'node_modules/safer-buffer']) {
    cpSync(join(CHECKOUT, name), join(project, name), { recursive: true });
  }
  writeFileSync(join(project, program), `${header} console.log(encode('€', 'cp1252').join());`);
  const { stdout } = await run([process.execPath, program], {
    cwd: await deploy(project, program),
  });
  expect(stdout).toBe('128\n');
});

async function backendWithout(lost) {
  const cwd = await deploy(inject('consumer'), 'import.mjs');
  for (const path of lost) rmSync(join(cwd, path), { recursive: true });
  return backendIn(cwd, 'import.mjs');
}

test.each([[[PREBUILDS]], [[PREBUILDS, LOADER]]])(
  'a deployment without %j is told to bring that, since it has nothing to compile',
  async (lost) => {
    const { reason } = await backendWithout(lost);
    expect(reason).toContain('this copy of icu-strings is incomplete');
    expect(reason).not.toContain('npm rebuild');
  },
);

test('a prebuild under its usual name is found without node-gyp-build', async () => {
  expect(await backendWithout([LOADER])).toMatchObject({ name: 'icu' });
});
