// Under 'search', runs of spaces and invisible characters are taken in one step.

import '../support/source.js';
import { CaselessSearcher, foldCase } from 'icu-strings';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tableFor } from '../../lib/keys/options.ts';
import { caselessFind } from '../../lib/search/find.ts';
import { referenceKey } from '../reference/keys.ts';
import { referenceMatches } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { Random } from '../support/random.ts';
import { collect, cutAtRandom, inUtf8 } from '../support/searches.ts';

const options = { normalize: 'search' };

const BLANKS = [...' \n\u3000\0\u00ad\u200d\u{e0041}\u0301\u0306\u0323\ufe0f\u{e0100}'];
/** What a blank can change, or keep from changing. */
const OTHERS = [...'aи\u0345\u094d\u093c\u1100\u1161'];

/** Runs of a few kinds of blank, each of up to `longest`, with something else between them. */
function runs(random, count, longest) {
  const run = () =>
    random.text([...random.text(BLANKS, 1 + random.below(3))], random.below(longest));
  return Array.from({ length: count }, () => random.pick(OTHERS) + run()).join('');
}

test('matches across runs of blanks agree with brute force, wherever they are cut', async () => {
  const random = new Random(26);
  let found = 0;
  for (let round = 0; round < 500; round++) {
    const text = runs(random, 4, 16);
    const needles = [2, 2, 3].map((length) =>
      random.text([...text.replace(/\s/g, ''), ' '], length),
    );
    const searcher = new CaselessSearcher(needles, options);
    const expected = referenceMatches(text, needles, options);
    const chunks = cutAtRandom(random, text, 30);
    agree([...searcher.findAll(text)], expected, [text, needles]);
    agree([...searcher.findAll(Buffer.from(text))], inUtf8(text, expected), [text, needles]);
    agree(await collect(searcher.findAllInStream(chunks)), expected, [chunks, needles]);
    found += expected.length;
  }
  expect(found).toBeGreaterThan(400);
});

test.each([' ', '\r\n\t', '\0', '\u00ad ', '\u0301\u200d', '\u{e0041}'])(
  'a long run of %j inside a match takes few steps',
  (blanks) => {
    const text = `red${blanks.repeat(100_000)} fox`;
    const steps = vi.spyOn(tableFor(options), 'joiningOf');
    onTestFinished(() => steps.mockRestore());
    for (const whole of [text, Buffer.from(text)]) {
      expect(caselessFind(whole, ['hen', 'red fox'], options).end).toBe(whole.length);
    }
    expect(steps.mock.calls.length).toBeGreaterThan(0);
    expect(steps.mock.calls.length).toBeLessThan(20_000);
  },
);

test('a run of any length gives the key of the reference', () => {
  const random = new Random(27);
  for (let round = 0; round < 600; round++) {
    const text = runs(random, 3, round % 100 ? 30 : 30_000);
    agree(foldCase(text, options), referenceKey(text, options), text);
  }
});
