// The addon as Clang compiles it. It has its own way of targeting an instruction set, as on macOS.

import { run } from '../../test/support/command.ts';
import { expectAnswers, NODES_ICU } from './expect.ts';
import type { Workspace } from './workspace.ts';

export async function* clang(workspace: Workspace): AsyncIterable<string> {
  const cwd = await workspace.consumer(await workspace.pack({ CC: 'clang', CXX: 'clang++' }));
  const kernels = `require('node-gyp-build')('node_modules/icu-strings').kernels.join(' ')`;
  const { stdout } = await run([process.execPath, '--print', kernels], { cwd });
  for (const simd of stdout.trim().split(' ')) {
    const options = { cwd, env: { ICU_STRINGS_SIMD: simd } };
    yield await expectAnswers([process.execPath], options, { ...NODES_ICU, simd });
  }
}
