// Runs the package on every platform that Debian x64 can run or emulate: those named as
// arguments, or all. docs/development.md lists the Debian packages that each needs.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { arm64 } from './platforms/arm64.ts';
import { clang } from './platforms/clang.ts';
import { compileOnly } from './platforms/compile-only.ts';
import { musl } from './platforms/musl.ts';
import { next } from './platforms/next.ts';
import { nodeRelease, nodeWithOlderUnicode, suiteOnUnknownUnicode } from './platforms/node.ts';
import { oldCpus } from './platforms/old-cpus.ts';
import { bun, deno } from './platforms/runtimes.ts';
import { singleExecutable } from './platforms/single-executable.ts';
import { wine, wineSuite } from './platforms/wine.ts';
import { workerd } from './platforms/workerd.ts';
import { type Platform, Workspace } from './platforms/workspace.ts';

const PLATFORMS = new Map<string, Platform>([
  ['node22', nodeRelease('22.24.0')],
  ['node21', nodeWithOlderUnicode('21.7.3')],
  ['node22-unicode15', nodeWithOlderUnicode('22.2.0')],
  ['node22-unicode16', nodeWithOlderUnicode('22.22.0')],
  ['node24', nodeRelease('24.23.0')],
  ['node26', nodeRelease('26.15.1')],
  ['unicode15-suite', suiteOnUnknownUnicode('22.2.0')],
  ['bun', bun],
  ['deno', deno],
  ['workerd', workerd],
  ['next', next],
  ['single-executable', singleExecutable],
  ['clang', clang],
  ['musl', musl],
  ['old-cpus', oldCpus],
  ['arm64', arm64],
  ['wine', wine],
  ['wine-suite', wineSuite],
  ['compile-only', compileOnly],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...PLATFORMS.keys()];
const chosen = names.map((name) => {
  const platform = PLATFORMS.get(name);
  if (platform !== undefined) return { name, platform };
  console.error(`${name} is not one of ${[...PLATFORMS.keys()].join(', ')}`);
  return process.exit(2);
});

const root = mkdtempSync(join(tmpdir(), 'icu-strings-'));
const workspace = new Workspace(root);
let failures = 0;
for (const { name, platform } of chosen) {
  try {
    for await (const finding of platform(workspace)) console.log(`${name}: ${finding}`);
  } catch (error) {
    failures++;
    console.error(`${name} FAILED:`, error);
  }
}
rmSync(root, { recursive: true });
console.log(`${chosen.length - failures} passed, ${failures} failed`);
process.exitCode = failures === 0 ? 0 : 1;
