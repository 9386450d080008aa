// Targets that cannot run on Debian. Zig bundles Clang, libc++ and their system headers, so the
// sources can at least be compiled for them, with warnings as errors.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../../test/support/checkout.ts';
import { run } from '../../test/support/command.ts';
import type { Workspace } from './workspace.ts';

const TARGETS = ['aarch64-macos', 'x86_64-macos', 'x86_64-linux-musl', 'aarch64-windows-gnu'];

export async function* compileOnly(workspace: Workspace): AsyncIterable<string> {
  const gyp = JSON.parse(readFileSync(join(CHECKOUT, 'binding.gyp'), 'utf8')) as {
    targets: [{ sources: string[]; defines: string[] }];
  };
  const [{ sources, defines }] = gyp.targets;
  const flags = [
    ...'-std=c++17 -O0 -Wall -Wextra -Werror -Inative -DNOMINMAX'.split(' '),
    ...['node-addon-api', 'node-api-headers/include'].map((path) => `-isystemnode_modules/${path}`),
    ...defines.map((define) => `-D${define}`),
  ];

  const output = workspace.newDirectory();
  const env = { ZIG_GLOBAL_CACHE_DIR: output, ZIG_LOCAL_CACHE_DIR: output };
  for (const target of TARGETS) {
    // Clang turns 512-bit registers on wherever a function asks for AVX-512. Zig forbids them.
    const registers = target.startsWith('x86_64') ? ['-mevex512'] : [];
    for (const source of sources) {
      const command = ['zig', 'c++', '-target', target, ...flags, ...registers, '-c', source];
      await run([...command, '-o', join(output, 'object.o')], { cwd: CHECKOUT, env });
    }
    yield `${target}: ${sources.length} files compile`;
  }
}
