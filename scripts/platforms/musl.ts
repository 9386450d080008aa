// The prebuild for musl, under musl's own dynamic loader on a system that is not Alpine. Debian has
// no Node for musl, so Bun's build for it loads the addon.

import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../test/support/command.ts';
import { BUNDLED_KERNELS, expectAnswers, NODES_ICU } from './expect.ts';
import { onEachKernel } from './kernels.ts';
import { BUN_VERSION } from './runtimes.ts';
import type { Workspace } from './workspace.ts';
import { zigCachesIn, zigCompiler } from './zig.ts';

const PREBUILD = 'node_modules/icu-strings/prebuilds/linux-x64/icu-strings.musl.node';

/** What GCC's libraries take from glibc, and musl lacks. Bun has no use for those that trap. */
const FROM_GLIBC = `
  char __libc_single_threaded = 0;
  int __cxa_thread_atexit_impl() { return 0; }
  void arc4random() { __builtin_trap(); }
  void __strftime_l() { __builtin_trap(); }
  void _dl_find_object() { __builtin_trap(); }`;

/**
 * Links what `program` needs of Debian's static libstdc++ into a library that musl can load, and
 * returns its directory. The addon takes nothing from it, since it holds a C++ library of its own.
 */
async function standInForLibstdcxx(program: string, cwd: string): Promise<string> {
  const list = ['nm', '--dynamic', '--undefined-only', '--format=just-symbols', program];
  const symbols = (await run(list, { cwd })).stdout.match(/^(_Z|__cxa_|__once_)\w+/gm) ?? [];
  writeFileSync(join(cwd, 'from-glibc.c'), FROM_GLIBC);
  const flags = '-shared -fPIC -nodefaultlibs -o libstdc++.so.6'.split(' ');
  const inputs = ['from-glibc.c', '-l:libstdc++.a', '-lgcc_eh', '-lgcc'];
  await run(['gcc', ...flags, ...symbols.map((symbol) => `-Wl,-u,${symbol}`), ...inputs], { cwd });
  return cwd;
}

export async function* musl(workspace: Workspace): AsyncIterable<string> {
  const bun = join(await workspace.install('@oven/bun-linux-x64-musl', BUN_VERSION), 'bin/bun');
  const runtime = [bun, '--no-install'];
  const cwd = await workspace.consumer();
  const libraries = await standInForLibstdcxx(bun, workspace.newDirectory());
  const env = { LD_LIBRARY_PATH: libraries, DO_NOT_TRACK: '1', HOME: cwd };

  const refusal = { name: 'js', reason: /glibc.node is for another C library/ };
  yield `with only the prebuild for glibc: ${await expectAnswers(runtime, { cwd, env }, refusal)}`;

  const tarball = await workspace.pack({
    CXX: zigCompiler('x86_64-linux-musl').join(' '),
    PREBUILD_LIBC: 'musl',
    ...zigCachesIn(workspace.newDirectory()),
  });
  cpSync(join(await workspace.consumer(tarball), PREBUILD), join(cwd, PREBUILD));
  yield* onEachKernel(runtime, { cwd, env }, BUNDLED_KERNELS);
  const onGlibc = await expectAnswers([process.execPath], { cwd }, NODES_ICU);
  yield `Node for glibc, beside both prebuilds: ${onGlibc}`;
}
