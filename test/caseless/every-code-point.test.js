import { caselessEquals, foldCase } from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceKey } from '../reference/keys.ts';
import { agree } from '../support/agree.ts';
import { FOLDING_MODES, knownCharacters } from '../support/cases.ts';

const characters = knownCharacters();

describe.each(FOLDING_MODES)('under %j', (options) => {
  test('each code point folds as CaseFolding.txt says, inside long strings', () => {
    // A length that no vector size divides moves the characters through every lane.
    for (let start = 0; start < characters.length; start += 211) {
      const text = characters.slice(start, start + 211).join('');
      const key = referenceKey(text, options);
      agree(foldCase(text, options), key, text);
      agree(caselessEquals(text, key, options), true, text);
    }
  });

  test('each cased character equals its key in a long string, and not the code points near it', () => {
    const padding = '-'.repeat(90);
    const cased = characters.filter((character) => referenceKey(character, options) !== character);
    expect(cased.length).toBeGreaterThanOrEqual(26);
    for (const character of cased) {
      const key = referenceKey(character, options);
      const near = [-1, 1].flatMap((step) =>
        [key, character].map((text) => String.fromCodePoint(text.codePointAt(0) + step)),
      );
      for (const other of [
        key,
        ...near.filter((text) => foldCase(text, options) === referenceKey(text, options)),
      ]) {
        // The first pair teaches the kernel the rule that the second one tests.
        const [a, b] = [character + padding + character, key + padding + other];
        agree(caselessEquals(a, b, options), referenceKey(other, options) === key, [
          character,
          other,
        ]);
      }
    }
  });
});

test('a text of all the planes past the first two is its own key', () => {
  const later = characters.filter((text) => text.codePointAt(0) >= 0x20000).join('');
  expect(foldCase(later) === later).toBe(true);
});
