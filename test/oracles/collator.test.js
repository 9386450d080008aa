// The search key against Intl.Collator at base sensitivity, on the letters of every translation.

import { foldCase } from 'icu-strings';
import { expect, test } from 'vitest';
import { knownCharacters } from '../support/cases.ts';
import { udhrCodes, udhrText } from '../support/udhr.ts';

const key = (text) => foldCase(text, { normalize: 'search' });

// English has no tailoring, so this is the root collation.
const collator = new Intl.Collator('en', { sensitivity: 'base' });

const used = new Set(udhrCodes().flatMap((code) => [...new Set(udhrText(code))]));
const letters = knownCharacters().filter((text) => used.has(text) && /\p{L}/u.test(text));

/** Asserts that each difference has one of the reasons, and that each reason is needed. */
function expectExplained(differences, reasons) {
  const reasonFor = (item) => Object.keys(reasons).find((reason) => reasons[reason](item));
  expect(differences.filter((item) => reasonFor(item) === undefined)).toEqual([]);
  expect(new Set(differences.map(reasonFor))).toEqual(new Set(Object.keys(reasons)));
}

test('letters that the collator holds equal share a key, unless a mark tells them apart', () => {
  expect(letters.length).toBeGreaterThan(4000);
  const sorted = letters.toSorted(collator.compare);
  const keptApart = sorted
    .slice(1)
    .map((letter, index) => [sorted[index], letter])
    .filter(([a, b]) => collator.compare(a, b) === 0 && key(a) !== key(b));
  const differOnlyIn = (marks) => (pair) =>
    new Set(pair.map((letter) => key(letter).replace(marks, ''))).size === 1;
  expectExplained(keptApart, {
    'a nukta stays': differOnlyIn(/\u093c|\u09bc|\u0a3c/g),
    'kana voicing stays': differOnlyIn(/\u3099|\u309a/g),
  });
});

// Two letters that share a key, and are each equal to it, are equal to each other.
test('the collator holds each letter equal to its key, unless a rule goes further', () => {
  const mergedFurther = letters.filter((letter) => collator.compare(letter, key(letter)) !== 0);
  expectExplained(mergedFurther, {
    'an apostrophe is typed as one': (letter) => 'ʹʻʼꞌ'.includes(letter) && key(letter) === "'",
    'a Latin letter is typed in ASCII': (letter) =>
      /\p{Script=Latin}/u.test(letter) && /^[a-z]+$/.test(key(letter)),
    'hamza and madda are marks, and are dropped': (letter) =>
      /^.[\u0653-\u0655]$/.test(letter.normalize('NFD')) &&
      key(letter) === letter.normalize('NFD')[0],
    'Arabic and Persian letters are merged': (letter) => 'ةکىی'.includes(letter),
    'Hangul is its keystrokes': (letter) =>
      /\p{Script=Hangul}/u.test(letter) && /^[\u1100-\u1112\u1161-\u1175]+$/.test(key(letter)),
    'the Tifinagh labialization mark decomposes to a letter': (letter) =>
      letter === 'ⵯ' && key(letter) === letter.normalize('NFKD'),
  });
});
