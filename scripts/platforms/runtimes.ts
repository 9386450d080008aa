// Bun and Deno. Both load Node-API addons, and neither exports ICU's functions.

import { join } from 'node:path';
import { BUNDLED_KERNELS, expectAnswers } from './expect.ts';
import { onEachKernel } from './kernels.ts';
import type { Workspace } from './workspace.ts';

export const BUN_VERSION = '1.5.0';

async function* onBothBackends(runtime: readonly string[], cwd: string): AsyncIterable<string> {
  const env = { DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', HOME: cwd };
  // The ICU of Debian 12 is older than the bundled data.
  yield* onEachKernel(runtime, { cwd, env }, BUNDLED_KERNELS);
  const demanding = { cwd, env: { ...env, ICU_STRINGS_BACKEND: 'icu' } };
  const answers = await expectAnswers(runtime, demanding, { name: 'icu', icuSource: /^libicuuc/ });
  yield `with ICU_STRINGS_BACKEND=icu: ${answers}`;
}

export async function* bun(workspace: Workspace): AsyncIterable<string> {
  const home = await workspace.install('@oven/bun-linux-x64', BUN_VERSION);
  yield* onBothBackends([join(home, 'bin/bun'), '--no-install'], await workspace.consumer());
}

export async function* deno(workspace: Workspace): AsyncIterable<string> {
  const home = await workspace.install('@deno/linux-x64-glibc', '2.9.6');
  const runtime = [join(home, 'deno'), 'run', '--no-prompt', '--cached-only'];
  const cwd = await workspace.consumer();
  yield* onBothBackends([...runtime, '--allow-read', '--allow-env', '--allow-ffi'], cwd);

  const env = { DENO_NO_UPDATE_CHECK: '1', HOME: cwd };
  const answers = await expectAnswers([...runtime, '--allow-read=.'], { cwd, env }, { name: 'js' });
  yield `allowed only to read: ${answers}`;
}
