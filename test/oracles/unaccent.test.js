// The search key against PostgreSQL's unaccent, on every Latin letter.

import { PGlite } from '@electric-sql/pglite';
import { unaccent } from '@electric-sql/pglite/contrib/unaccent';
import { foldCase } from 'icu-strings';
import { beforeAll, expect, test } from 'vitest';
import { knownCharacters } from '../support/cases.ts';

const key = (text) => foldCase(text, { normalize: 'search' });
const collator = new Intl.Collator('en', { sensitivity: 'base' });
const letters = knownCharacters().filter((text) => /(?=\p{L})\p{Script=Latin}/u.test(text));

/** What unaccent makes of each letter, in lower case. */
let answers;
const unaccented = (text) => Array.from(text, (part) => answers.get(part) ?? part).join('');

beforeAll(async () => {
  const database = new PGlite({ extensions: { unaccent } });
  await database.exec('CREATE EXTENSION unaccent');
  const { rows } = await database.query(
    'SELECT letter, unaccent(letter) AS plain FROM unnest($1::text[]) AS letter',
    [letters],
  );
  await database.close();
  answers = new Map(rows.map(({ letter, plain }) => [letter, plain.toLowerCase()]));
}, 120_000);

/** Each difference counts towards the first reason that fits it. */
const REASONS = {
  // The key of Ŀ is that of L·, as Catalan is mostly typed, and the upper case of ẚ is Aʾ.
  'the key keeps the punctuation of a decomposition': (letter) => 'Ŀŀẚ'.includes(letter),
  'the saltillo is an apostrophe': (letter) => 'Ꞌꞌ'.includes(letter) && key(letter) === "'",
  'unaccent does not decompose the letter': (letter) =>
    unaccented(letter.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()) === key(letter),
  'unaccent knows the letter in its other case only': (letter) =>
    [letter.normalize('NFKC').toUpperCase(), letter.toLowerCase()].some(
      (text) => text !== letter && unaccented(text) === key(letter),
    ),
  'unaccent leaves a variant that the root collation merges': (letter) =>
    unaccented(letter) === letter.toLowerCase() && collator.compare(letter, key(letter)) === 0,
  'unaccent leaves a digraph, though it changes one of its letters': (letter) =>
    ['ʨtɕ', 'ʩfŋ', 'ꭦdʐ', 'ꭧtʂ', '\u{1df00}fŋ'].some((row) => {
      const [digraph, ...parts] = row;
      return letter.normalize('NFKD') === digraph && unaccented(parts.join('')) === key(letter);
    }),
};

const differing = () => letters.filter((letter) => key(letter) !== unaccented(letter));
const reasonFor = (letter) => Object.keys(REASONS).find((reason) => REASONS[reason](letter));

test('each Latin letter has the key that unaccent gives it, or a reason not to', () => {
  expect(letters.length).toBeGreaterThan(1400);
  expect(differing().filter((letter) => reasonFor(letter) === undefined)).toEqual([]);
  expect(new Set(differing().map(reasonFor))).toEqual(new Set(Object.keys(REASONS)));
});

test('of the letters that unaccent changes, three have another key', () => {
  const changed = differing().filter((letter) => unaccented(letter) !== letter.toLowerCase());
  expect(changed).toEqual(['Ŀ', 'ŀ', 'ẚ']);
});
