// Runs each suite of bench/suites on each backend, in a process of its own.
//
//   npm run bench [-- suite… backend… --chart]

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { drawChart } from './chart.ts';
import type { Result } from './race.ts';

// `auto` is `icu`, or the kernels on the bundled data where Node's ICU is older.
const BACKENDS = ['auto', 'js'];
const directory = new URL('suites/', import.meta.url);
// The everyday calls come first: they are what most users will feel.
const suites = [
  ...new Set(['everyday', ...readdirSync(directory).map((file) => file.replace('.ts', ''))]),
];
const words = process.argv.slice(2).filter((word) => word !== '--chart');

function chosen(names: readonly string[]): readonly string[] {
  const named = names.filter((name) => words.includes(name));
  return named.length > 0 ? named : names;
}

const unknown = words.find((word) => !suites.includes(word) && !BACKENDS.includes(word));
if (unknown !== undefined) {
  throw new Error(`${unknown} is none of ${[...suites, ...BACKENDS].join(', ')}`);
}

console.log(`Node ${process.version} on ${cpus()[0]?.model}, ${process.platform}-${process.arch}`);
console.log(
  'Each row gives our time for one call, then how many times faster that is than each peer.',
);

const results: Result[] = [];

for (const backend of chosen(BACKENDS)) {
  for (const suite of chosen(suites)) {
    console.log(`\n=== ${suite}, on the ${backend} backend ===`);
    const env = { ...process.env, ICU_STRINGS_BACKEND: backend };
    const child = fork(new URL(`${suite}.ts`, directory), { env });
    child.on('message', (result: Result) => backend === 'auto' && results.push(result));
    const [code] = await once(child, 'close');
    if (code !== 0) process.exitCode = 1;
  }
}

if (process.argv.includes('--chart')) {
  writeFileSync(new URL('../docs/speed.svg', import.meta.url), drawChart(results));
}
