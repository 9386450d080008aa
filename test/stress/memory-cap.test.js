import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';

// Each mode that is new to the addon makes it allocate tables, so one of these must run out.
const PROGRAM = `
  import { execFileSync } from 'node:child_process';
  import { foldCase } from 'icu-strings';
  import { megabytes } from './test/stress/memory.js';

  const modes = ['canonical', 'compatibility', 'identifier'].flatMap((normalize) =>
    [false, true].map((ignoreAccents) => ({ normalize, ignoreAccents })));
  const text = 'ПРИВЕТ '.repeat(20);
  const attempt = (options) => {
    try {
      return foldCase(text, options);
    } catch (error) {
      return String(error);
    }
  };
  const capData = (bytes) =>
    execFileSync('prlimit', ['--pid=' + process.pid, '--data=' + bytes + ':'], { stdio: 'ignore' });

  // V8 aborts if it is the one to run out, so it gets what it needs beforehand.
  for (const options of [{}, { turkic: 1 }]) attempt(options);
  for (const options of modes) foldCase('П', options);
  capData('unlimited');
  gc();

  capData(megabytes('VmData') * 2 ** 20);
  const capped = modes.map(attempt);
  capData('unlimited');
  console.log(JSON.stringify({ capped, freed: modes.map(attempt) }));`;

test('an allocation that fails in the addon is a RangeError, and a later call works', () => {
  const { capped, freed } = evaluate(PROGRAM, {
    env: { ICU_STRINGS_BACKEND: 'icu' },
    flags: ['--expose-gc', '--single-threaded'],
  });
  const key = 'привет '.repeat(20);
  const error = 'RangeError: icu-strings ran out of memory';
  expect(capped).toContain(error);
  expect(capped.filter((outcome) => outcome !== key && outcome !== error)).toEqual([]);
  expect(freed).toEqual(Array(6).fill(key));
});
