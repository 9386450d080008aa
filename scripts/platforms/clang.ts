// The addon as Clang compiles it. It has its own way of targeting an instruction set, as on macOS.

import { NODES_ICU } from './expect.ts';
import { onEachKernel } from './kernels.ts';
import type { Workspace } from './workspace.ts';

export async function* clang(workspace: Workspace): AsyncIterable<string> {
  const cwd = await workspace.consumer(await workspace.pack({ CC: 'clang', CXX: 'clang++' }));
  yield* onEachKernel([process.execPath], { cwd }, NODES_ICU);
}
