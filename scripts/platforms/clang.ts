// The addon as Clang compiles it. It has its own way of targeting an instruction set, as on macOS.

import { expectAnswers, NODES_ICU } from './expect.ts';
import { kernelsIn } from './kernels.ts';
import type { Workspace } from './workspace.ts';

export async function* clang(workspace: Workspace): AsyncIterable<string> {
  const cwd = await workspace.consumer(await workspace.pack({ CC: 'clang', CXX: 'clang++' }));
  for (const simd of await kernelsIn(cwd)) {
    const options = { cwd, env: { ICU_STRINGS_SIMD: simd } };
    yield await expectAnswers([process.execPath], options, { ...NODES_ICU, simd });
  }
}
