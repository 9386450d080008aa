// What holds in every script.

import { foldCase } from 'icu-strings';
import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
import { expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { knownCharacters } from '../support/cases.ts';
import { VARIED_CODE_POINTS } from '../support/code-points.ts';
import { keyboardStates } from '../support/korean-keyboard.ts';
import { prefixesOf, samplePhrases } from '../support/phrases.ts';
import { udhrCodes } from '../support/udhr.ts';

const hasWords = (query) => /[^ `\p{P}]/u.test(foldCase(query, { normalize: 'search' }));

function checkTyping(phrases, statesOf) {
  const index = new SearchIndex(phrases, { typos: true });
  for (const phrase of phrases) {
    for (const query of statesOf(phrase)) {
      const hits = index.search(query);
      agree(hits.includes(phrase), true, [phrase, query]);
      agree(index.search(query, { limit: 1 }), hits.slice(0, 1), [phrases, query]);
      for (const hit of hits) {
        agree(highlightRanges(hit, query, { typos: true }).length > 0, hasWords(query), [
          hit,
          query,
        ]);
      }
    }
  }
}

test('in all translations, a hit stays while it is typed, has a range, and keeps its place under a limit', () => {
  expect(udhrCodes()).toHaveLength(532);
  // docs/search-key.md gives the few decomposed pairs whose first half does not find them.
  const composed = (code) => samplePhrases(code, 2).map((phrase) => phrase.normalize('NFC'));
  for (const code of udhrCodes()) checkTyping(composed(code), prefixesOf);
});

test('so it does at every key of a Korean keyboard', () => {
  checkTyping(samplePhrases('kor', 50), keyboardStates);
});

/** The code points that pass `test`, each between two letters. */
const inWords = (test) =>
  VARIED_CODE_POINTS.map((codePoint) => String.fromCodePoint(codePoint))
    .filter(test)
    .map((character) => `x${character}y`);

test('a character and its decomposition have the same letters, digraphs and accents', () => {
  // The host's normaliser may have a later Unicode than the backend.
  const known = new Set(knownCharacters().filter((one) => one.normalize('NFD') !== one));
  const words = inWords((one) => known.has(one) && !/\p{sc=Hang}/u.test(one));
  expect(words.length).toBeGreaterThan(2000);
  for (const word of words) {
    const forms = [word, word.normalize('NFD')];
    for (const items of [forms, forms.toReversed()]) {
      const index = new SearchIndex(items);
      for (const query of forms) agree(index.search(query), items, query);
      for (const query of ['xae', 'xoe', 'xue', 'xaa']) {
        agree(index.search(query).length % 2, 0, [word, query]);
      }
    }
  }
});

test('all punctuation and white space parts words', () => {
  const words = inWords((one) => /[\p{P}\p{White_Space}]/u.test(one));
  // The key drops two: U+180A and U+1CD3.
  const parted = words.filter((word) =>
    /^x[ \p{P}]+y$/u.test(foldCase(word, { normalize: 'search' })),
  );
  expect(parted.length).toBeGreaterThan(800);
  // Those that equal the query but for a space come first.
  const rank = (word) => Number(foldCase(word, { normalize: 'search' }) !== 'x y');
  expect(new SearchIndex(parted).search('xy')).toEqual(
    parted.toSorted((a, b) => rank(a) - rank(b)),
  );
  for (const query of parted) agree(new SearchIndex(['y x']).search(query), ['y x'], query);
});

test('ASCII, which has a short cut, is found as it is beside other text', () => {
  const words = inWords((one) => one < '\x80').concat('x  y');
  const plain = new SearchIndex(words.keys(), { fields: (at) => [words[at]] });
  const mixed = new SearchIndex(words.keys(), { fields: (at) => [`${words[at]}\u200b`] });
  for (const query of words) agree(plain.search(query), mixed.search(`${query}\u200b`), query);
});
