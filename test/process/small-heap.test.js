// A full heap ends the process. test/stress has the cases that must write a gigabyte.

import { expect, test } from 'vitest';
import { outcomesInHeapOf } from '../support/small-heap.ts';

test.each([
  `caselessReplaceAll('a'.repeat(3e6), 'a', 'ā'.repeat(200))`,
  `caselessReplaceAll('a'.repeat(30), 'a', () => 'ā'.repeat(3e8))`,
  `join('', Array.from({ length: 60 }, () => 'ā'.repeat(1e7)))`,
  `expandtabs('ā\\t'.repeat(3e6), 200)`,
])('%s is refused in a heap of 512 MB', (call) => {
  expect(outcomesInHeapOf(512, [`${call}.length`])).toEqual([expect.stringMatching(/^RangeError/)]);
});

test('a result can be longer than the heap', () => {
  const call = `caselessReplaceAll('a'.repeat(5e4), 'a', () => fresh('ā', 1000)).length`;
  expect(outcomesInHeapOf(64, [call])).toEqual([5e7]);
});

test('text that is moved out of a crowded heap is unchanged', () => {
  const check = (piece) => `{
    const text = translate('ab'.repeat(5000), { 97: ${JSON.stringify(piece)}.repeat(600) });
    return text === (${JSON.stringify(piece)}.repeat(600) + 'b').repeat(5000);
  }`;
  const crowd = `(globalThis.ballast = fresh('x', 9e7)).length`;
  expect(outcomesInHeapOf(200, [crowd, check('é\0ÿ'), check('\udc00ā\ud800')])).toEqual([
    9e7,
    true,
    true,
  ]);
});
