import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';
import { NAMES } from './samples.ts';

const IMPORT = "import { CollatedSet, collation } from 'icu-strings/collation';";

test.each(["'utf8mb4_0900_ai_ci'", "'utf8mb4_unicode_ci'", "new Intl.Collator('de')"])(
  'a million names sort by %s in a heap of 512 MB',
  (source) => {
    const isSorted = evaluate(
      `${IMPORT}
       const { sort, compare } = collation(${source});
       const firsts = ['Jürgen Müller', 'Дарья Иванова', '山田 太郎', '김민수\\t'];
       const names = Array.from({ length: 1e6 }, (_, at) => firsts[at % 4] + ((at * 7919) % 1e6));
       const sorted = sort(names);
       const isInOrder = sorted.every((name, at) => at === 0 || compare(sorted[at - 1], name) < 0);
       console.log(isInOrder && sorted.length === 1e6);`,
      { flags: ['--max-old-space-size=512'] },
    );
    expect(isSorted).toBe(true);
  },
);

// In quadratic time, none of these would end.
test('runs of a million spaces, marks or starts of contractions are sorted under every name', () => {
  const orders = evaluate(
    `${IMPORT}
     const runs = [' ', '\\u0301', '\\u0fb2'].map((piece) => piece.repeat(1e6));
     console.log(JSON.stringify(${JSON.stringify(NAMES)}.flatMap((name) => runs.map((run) => {
       const { sort, compare } = collation(name);
       const [a, b] = [run + 'a\\t', run + 'b '];
       return [compare(a, b), sort([b, a])[0] === a].join();
     }))));`,
  );
  expect(new Set(orders)).toEqual(new Set(['-1,true']));
});

test("a collator's sort makes no key of a long run of marks", () => {
  const last = evaluate(
    `${IMPORT}
     const texts = Array.from({ length: 5000 }, (_, at) => String(at));
     const sorted = collation(new Intl.Collator('en')).sort(['zz' + '\\u0f71'.repeat(1e6), ...texts]);
     console.log(sorted.at(-1).length);`,
  );
  expect(last).toBe(1e6 + 2);
});

test("where the process does not export the collator's ICU, the collator answers", () => {
  const answers = evaluate(
    `Object.defineProperty(process.versions, 'icu', { value: '59.1' });
     const { CollatedSet, collation } = await import('icu-strings/collation');
     const rule = collation(new Intl.Collator('sv', { sensitivity: 'base' }));
     const texts = [...'öZaÖA'.repeat(100)];
     console.log(JSON.stringify([[...new Set(rule.sort(texts))], [...new CollatedSet(rule, texts)]]));`,
  );
  expect(answers).toEqual([[...'aAZöÖ'], [...'öZa']]);
});

test('the names need no Intl', () => {
  const isEqual = evaluate(
    `delete globalThis.Intl;
     const { collation } = await import('icu-strings/collation');
     console.log(collation('utf8mb4_0900_ai_ci').equals('é', 'E'));`,
  );
  expect(isEqual).toBe(true);
});

test('a worker can be ended while the addon makes its keys', () => {
  const work = `
    const { CollatedSet, collation } = require('icu-strings/collation');
    const texts = Array.from({ length: 1000 }, (_, at) => 'Иванова ' + ((at * 7919) % 1000));
    require('node:worker_threads').parentPort.postMessage('ready');
    for (;;) {
      const rule = collation(new Intl.Collator('ru'));
      rule.sort(texts);
      for (let round = 0; round < 50; round++) new CollatedSet(collation(new Intl.Collator('sv')), ['a']);
    }`;
  const ended = evaluate(
    `import { once } from 'node:events';
     import { setTimeout } from 'node:timers/promises';
     import { Worker } from 'node:worker_threads';
     let ended = 0;
     for (; ended < 20; ended++) {
       const worker = new Worker(${JSON.stringify(work)}, { eval: true, execArgv: [] });
       await once(worker, 'message');
       await setTimeout(10 + ended);
       await worker.terminate();
     }
     console.log(ended);`,
  );
  expect(ended).toBe(20);
});
