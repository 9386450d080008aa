// How long a new process takes to load the package and get its first answer.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { formatTime } from '../race.ts';

const RUNS = 21;
const TARGET_NANOSECONDS = 10e6;

const app = mkdtempSync(join(tmpdir(), 'icu-strings-'));
const empty = join(app, 'node_modules/empty');
mkdirSync(empty, { recursive: true });
writeFileSync(join(empty, 'package.json'), '{ "exports": "./index.js" }');
writeFileSync(join(empty, 'index.js'), '');
symlinkSync(resolve('.'), join(app, 'node_modules/icu-strings'), 'junction');

/** The median time of `expression`, which must be truthy, in a program of its own. */
function timeInNewProcess(extension: string, expression: string): number {
  const file = join(app, `main.${extension}`);
  writeFileSync(
    file,
    `const start = process.hrtime.bigint();
     if (!(${expression})) process.exit(1);
     const time = process.hrtime.bigint() - start;
     console.log(String(time));`,
  );
  const times = Array.from({ length: RUNS }, () =>
    Number(execFileSync(process.execPath, [file], { encoding: 'utf8' })),
  );
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

console.log('\nLoading the root entry point and getting a first answer');
for (const [extension, load] of [
  ['mjs', 'await import'],
  ['cjs', 'require'],
]) {
  const floor = timeInNewProcess(extension, `${load}('empty')`);
  for (const repeats of [1, 100]) {
    const [a, b] = ['Привет', 'ПРИВЕТ'].map((word) => `'${word}'.repeat(${repeats})`);
    const time = timeInNewProcess(extension, `(${load}('icu-strings')).caselessEquals(${a}, ${b})`);
    const verdict = time > TARGET_NANOSECONDS ? ` MISSES ${formatTime(TARGET_NANOSECONDS)}` : '';
    console.log(
      `  ${`${load}, ${6 * repeats} units`.padEnd(24)}${formatTime(time).padStart(9)}${verdict}, where an empty package takes ${formatTime(floor)}`,
    );
  }
}
rmSync(app, { recursive: true });
