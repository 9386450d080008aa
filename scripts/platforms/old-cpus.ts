// x64 CPUs without the wider vectors, under QEMU. An AVX instruction outside its own kernel, or a
// wrong reading of CPUID, would kill the process.

import { expectAnswers, NODES_ICU } from './expect.ts';
import type { Workspace } from './workspace.ts';

const CPUS = [
  { cpu: 'Nehalem', simd: 'sse2' },
  { cpu: 'max,-avx2', simd: 'sse2' },
  { cpu: 'max,-avx512f', simd: 'avx2' },
];

export async function* oldCpus(workspace: Workspace): AsyncIterable<string> {
  const cwd = await workspace.consumer();
  for (const { cpu, simd } of CPUS) {
    const runtime = ['qemu-x86_64', '-cpu', cpu, process.execPath];
    yield `${cpu}: ${await expectAnswers(runtime, { cwd }, { ...NODES_ICU, simd })}`;
  }
}
