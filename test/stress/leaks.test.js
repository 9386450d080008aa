import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';
import { SMALL_YOUNG_GENERATION } from './memory.js';

const run = (source, backend) =>
  evaluate(`import { megabytes } from './test/stress/memory.js'; ${source}`, {
    env: { ICU_STRINGS_BACKEND: backend },
    flags: ['--expose-gc', '--single-threaded', SMALL_YOUNG_GENERATION],
  });

test.each(['icu', 'js'])('resident memory is flat over ten million calls on %s', (backend) => {
  const { sizes, trues } = run(
    `import * as strings from 'icu-strings';
    import { equalsIgnoreCase } from 'icu-strings/java';
    import { generalCategory } from 'icu-strings/properties';
    const calls = [
      (a, b) => strings.foldCase(a) === strings.foldCase(b),
      (a, b) => strings.caselessEquals(a, b),
      (a, b) => strings.caselessCompare(a, b, { normalize: 'canonical' }) === 0,
      (a, b) => strings.caselessIncludes(a, b.slice(-9)),
      (a, b) => equalsIgnoreCase(a, b),
      (a) => generalCategory(a[0]) === 'Ll',
      (a, b) => strings.compareCodePoints(a, b) > 0,
    ];
    const sizes = [];
    let trues = 0;
    for (let count = 1; count <= 1e7; count++) {
      const a = 'привет, мир и σας и всё ' + count;
      const b = 'ПРИВЕТ, МИР И ΣΑΣ И ВСЁ ' + count;
      if (calls[count % calls.length](a, b)) trues++;
      if (count % 2e6 === 0) gc(), sizes.push(megabytes('VmRSS'));
    }
    console.log(JSON.stringify({ sizes, trues }));`,
    backend,
  );
  expect(trues).toBe(1e7);
  // The smallest allocation, if one kind of call lost it, would add 18 MB.
  expect(sizes.at(-1) - sizes[0]).toBeLessThan(12);
});

test('terminated workers give their tables back', () => {
  const sizes = run(
    `import { runWorkers } from './test/support/worker-round.js';
    const sizes = [];
    for (let round = 0; round < 8; round++) {
      await runWorkers();
      gc();
      sizes.push(megabytes('VmRSS'));
    }
    console.log(JSON.stringify(sizes));`,
    'icu',
  );
  // The tables of one round take over 25 MB, so five rounds of them would show.
  expect(sizes.at(-1) - sizes[2]).toBeLessThan(50);
});
