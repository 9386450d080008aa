import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { copySources } from '../support/checkout.ts';
import { scratchDirectory } from '../support/child.ts';
import { run } from '../support/command.ts';
import { answeringBackend, createConsumer } from '../support/consumer.ts';
import { lineOfManual } from '../support/package-managers.ts';

test.each(['npm-10', 'npm-12'])(
  'from a git URL, %s makes a prebuild and icu answers',
  async (npm) => {
    const repository = scratchDirectory();
    await copySources(repository);
    const git = ['git', '-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgSign=false'];
    for (const args of [['init'], ['add', '.'], ['commit', '--message=Snapshot']]) {
      await run([...git, ...args], { cwd: repository });
    }

    const cwd = createConsumer(scratchDirectory());
    const line = lineOfManual(/^npm install .*git\+file:/, pathToFileURL(repository).pathname);
    await run(['sh', '-c', line], { cwd, env: inject('managers')[npm] });
    // Only the install script makes this directory, and npm 12 blocks that.
    expect(existsSync(join(cwd, 'node_modules/icu-strings/build'))).toBe(false);
    for (const program of ['import.mjs', 'require.cjs']) {
      expect(await answeringBackend([process.execPath, program], { cwd })).toMatchObject({
        name: 'icu',
      });
    }
  },
);
