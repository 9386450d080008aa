// Someone has one item of a real list in mind, and types its name with one kind of mistake. Nothing
// here uses the search box or the search key.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { en } from '@faker-js/faker';
import { resolveExtra } from '../scripts/extras/load.ts';
import { Random } from '../test/support/random.ts';
import { cities } from './place-names.ts';
import { typedQuery } from './typed-query.ts';

export interface List {
  readonly names: () => string[];
  /** What a person might call any of its items. */
  readonly noun: string;
}

function films(): string[] {
  const file = join(resolveExtra('vega-datasets'), '../../data/movies.json');
  const all: { Title: string | number | null }[] = JSON.parse(readFileSync(file, 'utf8'));
  return all.flatMap(({ Title }) => (Title === null ? [] : String(Title)));
}

function debianPackages(): string[] {
  return execFileSync('apt-cache', ['pkgnames'], { encoding: 'utf8', maxBuffer: 2 ** 26 })
    .trim()
    .split('\n')
    .sort();
}

export function citiesBySize(): string[] {
  return cities()
    .toSorted((a, b) => b.population - a.population)
    .map(({ name }) => name);
}

export function songsAndBooks(): string[] {
  return [...(en.music?.song_name ?? []), ...(en.book?.title ?? [])];
}

/** The costs in lib/search-box/ranking.ts were tuned with seed 1, and never on the films. */
export const LISTS: Record<string, List> = {
  films: { names: films, noun: 'movie' },
  cities: { names: citiesBySize, noun: 'town' },
  packages: { names: debianPackages, noun: 'package' },
  titles: { names: songsAndBooks, noun: 'song' },
};

/** A name as it is typed: in lower case, with no accents or punctuation. */
function typedWords(name: string): string[] {
  return (
    typedQuery(name)
      .replaceAll("'", '')
      .match(/[\p{L}\p{M}\p{N}+]+/gu) ?? []
  );
}

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];

/** Swaps, drops, adds or changes a letter, anywhere in the word. */
function withTypo(word: string, random: Random): string {
  const at = random.below(word.length);
  const [head, tail, letter] = [word.slice(0, at), word.slice(at + 1), random.pick(ALPHABET)];
  const typed = random.pick([
    head + tail.slice(0, 1) + word[at] + tail.slice(1),
    head + tail,
    head + letter + word[at] + tail,
    head + letter + tail,
  ]);
  return typed === word ? withTypo(word, random) : typed;
}

function withTypoOfSameLength(word: string, random: Random): string {
  const typed = withTypo(word, random);
  return typed.length === word.length ? typed : withTypoOfSameLength(word, random);
}

interface Typist {
  readonly random: Random;
  readonly noun: string;
  /** A word of any name in the list. */
  readonly anyWord: () => string;
}

/** Gives the words that are typed for a name, unless the name cannot have this mistake. */
type Mistake = (words: string[], typist: Typist) => string[] | undefined;

/** Changes one of the words that match `pattern`. */
function inOneWord(pattern: RegExp, change: (word: string, random: Random) => string): Mistake {
  return (words, { random }) => {
    const places = [...words.keys()].filter((at) => pattern.test(words[at]));
    if (places.length === 0) return undefined;
    const at = random.pick(places);
    return words.toSpliced(at, 1, change(words[at], random));
  };
}

const MISTAKES: Record<string, Mistake> = {
  'A whole name': (words) => words,
  'One typo': inOneWord(/^[a-z]{4,}$/, withTypo),
  'A typo in a three-letter word': (words, typist) =>
    words.length > 1 ? inOneWord(/^[a-z]{3}$/, withTypoOfSameLength)(words, typist) : undefined,
  'A missing space and a typo': (words, { random }) => {
    const at = random.below(words.length - 1);
    const joined = words.slice(at, at + 2).join('');
    if (words.length < 2 || !/^[a-z]+$/.test(joined)) return undefined;
    return words.toSpliced(at, 2, withTypo(joined, random));
  },
  'A word too many': (words, { random, noun }) =>
    random.pick([
      [random.pick(['the', 'best', 'old']), ...words],
      [...words, random.pick([noun, 'online', 'info'])],
    ]),
  'One wrong word of four': (words, { random, anyWord }) =>
    words.length === 4 ? words.toSpliced(random.below(4), 1, anyWord()) : undefined,
  'An ending, -ies or -es': inOneWord(/^[a-z]{2,}([^aeiou]y|x|ch|sh|ss)$/, (word) =>
    word.endsWith('y') ? `${word.slice(0, -1)}ies` : `${word}es`,
  ),
};

export interface Trial {
  readonly query: string;
  /** Whether the first ten hits count towards the figure of its kind. */
  readonly counts: (hits: number[]) => boolean;
}

export interface Trials {
  /** For each mistake. A trial counts if the first hit has the name that was meant. */
  readonly wanted: Record<string, Trial[]>;
  /** A trial counts if it gets a hit that nobody asked for. */
  readonly unwanted: Record<string, Trial[]>;
}

/** `count` trials of each kind. */
export function trialsOf(names: string[], noun: string, seed: number, count: number): Trials {
  const random = new Random(seed);
  const words = names.map(typedWords);
  const typed = words.map((some) => some.join(' '));
  const taken = new Set(typed);
  const nameable = words.filter((some) => some.length > 0);
  const anyWord = (): string => random.pick(random.pick(nameable));

  function repeat(make: () => Trial | undefined): Trial[] {
    const trials: Trial[] = [];
    while (trials.length < count) {
      const trial = make();
      if (trial !== undefined) trials.push(trial);
    }
    return trials;
  }

  function withMistake(mistake: Mistake): Trial | undefined {
    const meant = random.pick(nameable);
    const mistaken = mistake(meant, { random, noun, anyWord });
    // Nobody could tell that a mistake was made if it spells a name in the list.
    if (mistaken === undefined || (mistaken !== meant && taken.has(mistaken.join(' ')))) return;
    return { query: mistaken.join(' '), counts: ([first]) => typed[first] === meant.join(' ') };
  }

  function randomLetters(wordCount: number): Trial {
    const some = Array.from({ length: wordCount }, () =>
      random.text(ALPHABET, 5 + random.below(4)),
    );
    return { query: some.join(' '), counts: (hits) => hits.length > 0 };
  }

  function typedRight(): Trial | undefined {
    const query = anyWord();
    const lacksIt = (hit: number): boolean => !words[hit].join('').includes(query);
    return query.length < 4 ? undefined : { query, counts: (hits) => hits.some(lacksIt) };
  }

  return {
    wanted: Object.fromEntries(
      Object.entries(MISTAKES).map(([kind, mistake]) => [kind, repeat(() => withMistake(mistake))]),
    ),
    unwanted: {
      'Random letters get a hit': repeat(() => randomLetters(1)),
      'Two words of them do': repeat(() => randomLetters(2)),
      'A word typed right gets near spellings too': repeat(typedRight),
    },
  };
}
