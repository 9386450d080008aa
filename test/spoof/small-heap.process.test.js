// A full heap ends the process, so each call runs in one of its own.

import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';

const lengths = 'lookalikeKeys(name).map((key) => key.length)';

// The skeleton of U+FDFA has 18 units, and so has its NFKC.
test.each([
  [lengths, 'm', [6e6, 6e6]],
  [lengths, '\u0301\u0323', [3e6, 3e6]],
  [lengths, '\ufdfa', [54e6, 54e6]],
  ['skeleton(name).length', '\ufdfa', 54e6],
  ['areLookalikes(name, name)', '\ufdfa', true],
  ['checkName(name, { recommendedOnly: true }).problem', '\ufdfa', 'not-recommended'],
])('%s of three million units of %j fits in a heap of 64 MB', (call, piece, expected) => {
  const source = `
    import { areLookalikes, checkName, lookalikeKeys, skeleton } from 'icu-strings/spoof';
    const name = '${piece}'.repeat(${3e6 / piece.length});
    console.log(JSON.stringify(${call}));`;
  expect(evaluate(source, { flags: ['--max-old-space-size=64'] })).toEqual(expected);
});

test('a run of marks that the heap cannot hold is refused by each function that would sort it', () => {
  const source = `
    import { areLookalikes, checkName, lookalikeKeys, skeleton } from 'icu-strings/spoof';
    const name = '\u0301\u0323'.repeat(4e6);
    const calls = [lookalikeKeys, skeleton, checkName, (text) => areLookalikes('a', text)];
    console.log(JSON.stringify(calls.map((call) => {
      try { return typeof call(name); } catch (error) { return String(error); }
    })));`;
  expect(evaluate(source, { flags: ['--max-old-space-size=64'] })).toEqual(
    Array(4).fill('RangeError: a run of marks or invisible characters is too long for the heap'),
  );
});
