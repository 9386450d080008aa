import { equal, match } from 'node:assert/strict';
import { stripVTControlCharacters } from 'node:util';
import type { BackendInfo } from 'icu-strings';
import { CHECKOUT } from '../../test/support/checkout.ts';
import { type CommandOptions, run } from '../../test/support/command.ts';
import { answeringBackend } from '../../test/support/consumer.ts';

export type Expected = Readonly<Partial<Record<keyof BackendInfo, string | RegExp>>>;

export const NODES_ICU: Expected = { name: 'icu', icuSource: 'process', unicodeVersion: '17.0' };

/** The addon has loaded and found no ICU that is new enough, so its kernels run on bundled data. */
export const BUNDLED_KERNELS: Expected = {
  name: 'js',
  simd: /./,
  reason: /^no usable ICU was found/,
};

/** Throws unless `backend` is the expected one. Returns a description of it. */
export function expectBackend(backend: BackendInfo, expected: Expected): string {
  for (const [field, wanted] of Object.entries(expected)) {
    const actual = backend[field as keyof BackendInfo] ?? '';
    const message = `expected ${field} to be ${wanted} in ${JSON.stringify(backend)}`;
    if (typeof wanted === 'string') equal(actual, wanted, message);
    else match(actual, wanted, message);
  }
  const { name, icuVersion, icuSource, simd, reason } = backend;
  const details = name === 'icu' ? `${icuVersion}, ${icuSource}` : reason?.split('\n')[0];
  return `right answers from ${name}, on ${simd ?? 'no kernel'} (${details})`;
}

/** Makes the sample calls by `import` and by `require`. `runtime` is the command that runs a file. */
export async function expectAnswers(
  runtime: readonly string[],
  options: CommandOptions,
  expected: Expected,
): Promise<string> {
  expectBackend(await answeringBackend([...runtime, 'require.cjs'], options), expected);
  return expectBackend(await answeringBackend([...runtime, 'import.mjs'], options), expected);
}

export const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=dot'];

/** The count of tests in what vitest printed. */
export function countOfTests(output: string): string {
  const count = /Tests +(\d+ passed.*)/.exec(stripVTControlCharacters(output));
  if (count === null) throw new Error(`vitest ran no test:\n${output}`);
  return count[1];
}

/** Runs vitest in the checkout with `node`. Returns its count of tests. */
export async function expectSuiteToPass(
  node: string,
  args: readonly string[],
  env: Readonly<Record<string, string>>,
): Promise<string> {
  return countOfTests((await run([node, ...VITEST, ...args], { cwd: CHECKOUT, env })).stdout);
}
