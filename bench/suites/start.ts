// How long a new process takes to load the package and get its first answer.

import { execFileSync } from 'node:child_process';
import { formatTime } from '../race.ts';

const RUNS = 21;
const TARGET_NANOSECONDS = 10e6;

const loaders = { module: "await import('icu-strings')", commonjs: "require('icu-strings')" };

console.log('\nLoading the root entry point and getting a first answer');
for (const [type, loader] of Object.entries(loaders)) {
  for (const repeats of [1, 100]) {
    const source = `
      const start = process.hrtime.bigint();
      const equal = (${loader}).caselessEquals('Привет'.repeat(${repeats}), 'ПРИВЕТ'.repeat(${repeats}));
      const time = process.hrtime.bigint() - start;
      if (equal) console.log(String(time));
      else process.exit(1);`;
    const times = Array.from({ length: RUNS }, () =>
      Number(
        execFileSync(process.execPath, [`--input-type=${type}`, '--eval', source], {
          encoding: 'utf8',
        }),
      ),
    );
    const median = times.sort((a, b) => a - b)[RUNS >> 1];
    const verdict = median > TARGET_NANOSECONDS ? ` MISSES ${formatTime(TARGET_NANOSECONDS)}` : '';
    console.log(
      `  ${`${type}, ${6 * repeats} units`.padEnd(24)}${formatTime(median).padStart(9)}${verdict}`,
    );
  }
}
