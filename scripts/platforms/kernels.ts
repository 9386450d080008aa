import { type CommandOptions, run } from '../../test/support/command.ts';
import { type Expected, expectAnswers } from './expect.ts';

/** The kernels that the package installed in `cwd` can run on this CPU, fastest first. */
export async function kernelsIn(cwd: string): Promise<string[]> {
  const source = `require('node-gyp-build')('node_modules/icu-strings').kernels.join(' ')`;
  const { stdout } = await run([process.execPath, '--print', source], { cwd });
  return stdout.trim().split(' ');
}

/** Makes the sample calls once for each of those kernels. */
export async function* onEachKernel(
  runtime: readonly string[],
  { cwd, env }: CommandOptions & { cwd: string },
  expected: Expected,
): AsyncIterable<string> {
  for (const simd of await kernelsIn(cwd)) {
    const options = { cwd, env: { ...env, ICU_STRINGS_SIMD: simd } };
    yield await expectAnswers(runtime, options, { ...expected, simd });
  }
}
