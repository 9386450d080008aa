// The tables behind these keys are the same for every kernel, so this runs once for each backend.

import { foldCase } from 'icu-strings';
import { expect, test } from 'vitest';
import { NFKC_CF, referenceKey } from '../reference/keys.ts';
import { agree } from '../support/agree.ts';
import { knownCharacters, NORMALIZING_MODES } from '../support/cases.ts';

const characters = knownCharacters();

test('the identifier key of each code point is its NFKC_CF', () => {
  const options = { normalize: 'identifier' };
  for (const character of characters)
    agree(foldCase(character, options), NFKC_CF.get(character) ?? character, character);
});

const assigned = characters.filter(
  (character) =>
    !/[\p{Unassigned}\p{Private_Use}\p{Surrogate}\p{Unified_Ideograph}]/u.test(character),
);

test.each(NORMALIZING_MODES)(
  'under %j, each assigned character has the right key between others',
  (options) => {
    expect(assigned.length).toBeGreaterThan(40_000);
    // Every character follows a letter, a jamo and a mark that it might join, and its own neighbours.
    for (const separator of ['', 'A', '\u1100', '\u0301']) {
      for (let start = 0; start < assigned.length; start += 97) {
        const text = assigned.slice(start, start + 97).join(separator);
        const key = foldCase(text, options);
        agree(key, referenceKey(text, options), text);
        agree(foldCase(key, options), key, text);
      }
    }
  },
);
