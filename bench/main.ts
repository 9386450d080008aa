// Runs each suite of bench/suites on each backend, in a process of its own.
//
//   npm run bench [-- suite… backend…]

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const BACKENDS = ['icu', 'js'];
const directory = new URL('suites/', import.meta.url);
const suites = readdirSync(directory).map((file) => file.replace('.ts', ''));
const words = process.argv.slice(2);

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

for (const backend of chosen(BACKENDS)) {
  for (const suite of chosen(suites)) {
    console.log(`\n=== ${suite}, on the ${backend} backend ===`);
    const env = { ...process.env, ICU_STRINGS_BACKEND: backend };
    const [code] = await once(fork(new URL(`${suite}.ts`, directory), { env }), 'exit');
    if (code !== 0) process.exitCode = 1;
  }
}
