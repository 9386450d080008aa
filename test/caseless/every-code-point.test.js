import { caselessEquals, foldCase } from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceKey } from '../reference/keys.ts';
import { agree } from '../support/agree.ts';
import { FOLDING_MODES, knownCharacters } from '../support/cases.ts';

const characters = knownCharacters();

describe.each(FOLDING_MODES)('under %j', (options) => {
  test('each code point folds as CaseFolding.txt says', () => {
    for (const character of characters) {
      agree(foldCase(character, options), referenceKey(character, options), character);
    }
  });

  test('so it does inside long strings', () => {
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

describe('the facts that the fast paths rest on', () => {
  test('the key of Latin-1 other than ß and µ is its lower case', () => {
    const exceptions = characters
      .slice(0, 256)
      .filter((text) => referenceKey(text) !== text.toLowerCase());
    expect(exceptions).toEqual(['µ', 'ß']);
  });

  test.each(FOLDING_MODES)(
    'under %j, no key is shorter than its character, and only a pair has a pair',
    (options) => {
      const hasPair = (text) => text.length > [...text].length;
      for (const character of characters) {
        const key = referenceKey(character, options);
        if (key === character) continue;
        agree(
          [key.length >= character.length, hasPair(key)],
          [true, hasPair(character)],
          character,
        );
      }
    },
  );

  test('only the first two planes have letters with case', () => {
    const later = characters.filter((text) => text.codePointAt(0) >= 0x20000);
    expect(later.filter((text) => referenceKey(text) !== text)).toEqual([]);
    expect(foldCase(later.join('')) === later.join('')).toBe(true);
  });

  test('a text whose lower case is Latin-1 has the key of that', () => {
    const lowering = characters.filter((text) => /^[\0-\xff]+$/.test(text.toLowerCase()));
    expect(lowering.length).toBeGreaterThan(256);
    for (const options of [{}, { folding: 'simple' }, { normalize: 'canonical' }]) {
      for (const text of lowering)
        agree(referenceKey(text, options), referenceKey(text.toLowerCase(), options), text);
    }
  });

  test('no character folds to nothing or to a lone surrogate, and keys fold to themselves', () => {
    for (const character of characters) {
      const key = referenceKey(character);
      if (key !== character)
        agree([key !== '', key.isWellFormed(), referenceKey(key)], [true, true, key], character);
    }
  });
});
