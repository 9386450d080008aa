// The tables are filled as characters are met, also in the middle of a kernel's loop. Other tests
// find them full, so here each call is the first that its copy of the package gets.

import { describe, expect, test } from 'vitest';
import { referenceKey, referenceOrder } from '../reference/keys.ts';
import { referenceMatches } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { ALL_MODES, alphabetFor, REGULAR_ALPHABETS, spellTwice } from '../support/cases.ts';
import { freshCopy } from '../support/fresh-copy.js';
import { Random } from '../support/random.ts';
import { fewGroups, inUtf8, textAndNeedles } from '../support/searches.ts';

/** In groups of spellings: one text for the loops in TypeScript, and one for the kernels. */
const COUNTS = [6, 150];

const fresh = () => freshCopy('icu-strings');

test('each copy is new', () => {
  expect(fresh().foldCase).not.toBe(fresh().foldCase);
});

describe.each(ALL_MODES.map((options, seed) => [options, seed]))('under %j', (options, seed) => {
  test.each(COUNTS)(
    'the first key and the first comparison of %i characters are right',
    (count) => {
      const random = new Random(seed * count + 1);
      const alphabet = [...alphabetFor(options), ...random.pick(REGULAR_ALPHABETS)];
      const [a, b] = spellTwice(random, alphabet, count);
      const [keyA, keyB] = [a, b].map((text) => referenceKey(text, options));
      agree(fresh().foldCase(a, options), keyA, a);
      agree(fresh().caselessCompare(a, b, options), referenceOrder(keyA, keyB), [a, b]);
      agree(fresh().caselessEquals(a, keyA, options), referenceKey(keyA, options) === keyA, a);
    },
  );

  test.each(COUNTS)('the first search of %i characters is right', (count) => {
    const random = new Random(seed * count + 2);
    const [anyText, needles] = textAndNeedles(random, fewGroups(random, options), count);
    const text = anyText.toWellFormed();
    const findAll = (whole, needle) => [...fresh().caselessFindAll(whole, needle, options)];
    agree(findAll(text, needles[0]), referenceMatches(text, needles[0], options), [text, needles]);
    const ofList = inUtf8(text, referenceMatches(text, needles, options));
    agree(findAll(Buffer.from(text), needles), ofList, [text, needles]);
  });
});
