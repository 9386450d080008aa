// Targets that cannot run on Debian. The sources are at least compiled for them, with warnings as errors.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../../test/support/checkout.ts';
import { run } from '../../test/support/command.ts';
import type { Workspace } from './workspace.ts';
import { zigCachesIn, zigCompiler } from './zig.ts';

const TARGETS = ['aarch64-macos', 'x86_64-macos', 'aarch64-linux-musl', 'aarch64-windows-gnu'];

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
  const env = zigCachesIn(output);
  for (const target of TARGETS) {
    for (const source of sources) {
      const command = [...zigCompiler(target), ...flags, '-c', source];
      await run([...command, '-o', join(output, 'object.o')], { cwd: CHECKOUT, env });
    }
    yield `${target}: ${sources.length} files compile`;
  }
}
