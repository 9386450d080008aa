// What people type into a search box, on real lists, and which hit they want. Nothing here uses the
// search box or the search key.

import { readFileSync } from 'node:fs';
import { fakerJA, fakerKO, fakerZH_CN, fakerZH_TW } from '@faker-js/faker';
import { loadExtra } from '../scripts/extras/load.ts';
import { Random } from '../test/support/random.ts';
import { citiesBySize, songsAndBooks } from './known-items.ts';
import type { Row } from './search-boxes.ts';
import { typedQuery } from './typed-query.ts';

export interface Task {
  readonly name: string;
  readonly rows: readonly Row[];
  readonly typos: boolean;
  /** Each with a test of the indexes of its hits. */
  readonly queries: readonly (readonly [query: string, isRight: (hits: number[]) => boolean])[];
  /** The percentage that the project aims for. */
  readonly target: number;
}

const MOST_QUERIES = 2000;

function sample<Item>(items: Iterable<Item>, count = MOST_QUERIES): Item[] {
  const left = [...items];
  const random = new Random(left.length);
  const length = Math.min(left.length, count);
  return Array.from({ length }, () => left.splice(random.below(left.length), 1)[0]);
}

const wordsOf = (row: Row = []): string[] =>
  row
    .join(' ')
    .normalize('NFC')
    .toLowerCase()
    .match(/[\p{L}\p{M}]+/gu) ?? [];

/** CLDR's names of the emoji, and their keywords. */
function emoji(language: string): { label: string; tags?: string[] }[] {
  return loadExtra(`emojibase-data/${language}/compact.json`);
}

const labels = (language: string): Row[] => emoji(language).map(({ label }) => [label]);

/** Where Debian's package codespell has its misspellings. `CODESPELL_DICTIONARY` names another place. */
export const DICTIONARY =
  process.env.CODESPELL_DICTIONARY ??
  '/usr/lib/python3/dist-packages/codespell_lib/data/dictionary.txt';

/** The first hit must have the word that was meant. */
function misspellings(name: string, rows: readonly Row[]): Task {
  const words = new Set(rows.flatMap((row) => wordsOf(row)));
  const pairs = [...readFileSync(DICTIONARY, 'utf8').matchAll(/^([a-z]+)->([a-z]+)$/gm)];
  const queries = sample(
    pairs.filter(([, typed, meant]) => words.has(meant) && !words.has(typed)),
  ).map(
    ([, typed, meant]) =>
      [typed, ([first]: number[]) => wordsOf(rows[first]).includes(meant)] as const,
  );
  return { name: `Misspellings, ${name}`, rows, typos: true, queries, target: 88 };
}

export function misspellingTasks(): Task[] {
  return [
    misspellings('emoji names', labels('en')),
    misspellings(
      'titles of songs and books',
      songsAndBooks().map((title) => [title]),
    ),
  ];
}

/** The first hit must have the word, accents and all. */
function asTyped(name: string, rows: readonly Row[]): Task {
  const words = new Set(rows.flatMap((row) => wordsOf(row)));
  const queries = sample([...words].filter((word) => word.normalize('NFD') !== word)).map(
    (word) => [word, ([first]: number[]) => wordsOf(rows[first]).includes(word)] as const,
  );
  return { name: `Accented words, ${name}`, rows, typos: false, queries, target: 99 };
}

export function accentTasks(): Task[] {
  const languages = { Vietnamese: 'vi', Korean: 'ko', French: 'fr', Hungarian: 'hu', Polish: 'pl' };
  return Object.entries(languages).map(([name, code]) => asTyped(name, labels(code)));
}

/** The name is typed with no space, and the first hit must have it. */
export function fullNameTasks(): Task[] {
  const fakers = { Chinese: fakerZH_CN, Taiwanese: fakerZH_TW, Japanese: fakerJA, Korean: fakerKO };
  return Object.entries(fakers).map(([name, faker]) => {
    faker.seed(1);
    const rows = Array.from({ length: 5000 }, () => [
      faker.person.lastName(),
      faker.person.firstName(),
    ]);
    const queries = sample(
      rows.map((row) => row.join('')),
      500,
    ).map((full) => [full, ([first]: number[]) => rows[first]?.join('') === full] as const);
    return { name: `Full names, ${name}`, rows, typos: false, queries, target: 99 };
  });
}

/** The start of a large city's name is typed without accents. It must be among the first three hits. */
export function typingTasks(): Task[] {
  const rows = citiesBySize().map((name) => [name]);
  return [
    [3, 90],
    [5, 98],
  ].map(([length, target]) => ({
    name: `The 500 largest cities, after ${length} letters`,
    rows,
    typos: false,
    queries: rows
      .slice(0, 500)
      .map(([name]) => [
        typedQuery(name).slice(0, length),
        (hits: number[]) => hits.slice(0, 3).some((hit) => rows[hit][0] === name),
      ]),
    target,
  }));
}

export function percentRight({ queries }: Task, search: (query: string) => number[]): number {
  return (
    (100 * queries.filter(([query, isRight]) => isRight(search(query))).length) / queries.length
  );
}
