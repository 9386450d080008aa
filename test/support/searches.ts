// Texts, needles and streams for the property tests of search.

import type { CaselessOptions, Match } from 'icu-strings';
import { type Alphabet, alphabetFor, REGULAR_ALPHABETS, spellTwice } from './cases.ts';
import type { Random } from './random.ts';

/** What lies at the edges of words: spaces, digits, connectors, marks, formats and unspaced scripts. */
const WORD_PARTS: Alphabet = [
  [' '],
  [' ', '-'],
  ['_', '7'],
  ['\u00ad', '\u200b'],
  ['\u0301'],
  ['用', 'ก'],
];

/** A few groups only, so that near misses and overlaps are common. */
export function fewGroups(random: Random, options: CaselessOptions): Alphabet {
  const sources = [
    alphabetFor(options),
    alphabetFor(options),
    random.pick(REGULAR_ALPHABETS),
    WORD_PARTS,
  ];
  return sources.map((source) => random.pick(source)).slice(0, 2 + random.below(3));
}

/** A text of about `count` groups, and needles that are prefixes, suffixes and respellings of each other. */
export function textAndNeedles(
  random: Random,
  groups: Alphabet,
  count: number,
): [string, string[]] {
  const picked = Array.from({ length: count }, () => random.pick(groups));
  const spell = (part: Alphabet): string => part.map((group) => random.pick(group)).join('');
  const around = random.below(count + 1);
  const needles = Array.from({ length: 1 + random.below(5) }, () => {
    const start = Math.max(0, around - random.below(4));
    return random.below(5) === 0
      ? spellTwice(random, groups, random.below(3))[0]
      : spell(picked.slice(start, start + 1 + random.below(4)));
  });
  return [spell(picked), needles];
}

/** The same matches, with their offsets in the UTF-8 of `text`. */
export function inUtf8<Found extends Match>(text: string, matches: readonly Found[]): Found[] {
  const offset = (index: number): number => Buffer.byteLength(text.slice(0, index));
  return matches.map((match) => ({ ...match, start: offset(match.start), end: offset(match.end) }));
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}
