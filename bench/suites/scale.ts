// Each job against itself on ten times the text, where linear time shows as 10×.

import { caselessEquals, caselessFind, compareCodePoints, foldCase } from 'icu-strings';
import { referenceKey } from '../../test/reference/keys.ts';
import { raceGrowth } from '../race.ts';
import { excerpts, LANGUAGES, type Pair } from '../samples.ts';

/** `piece` repeated to `length` units, in one block. */
function repeated(piece: string, length: number): string {
  const text = piece.repeat(length / piece.length);
  text.charCodeAt(length >> 1);
  return text;
}

async function raceSizes(
  job: string,
  [a, b]: Pair,
  length: number,
  calls: Record<string, (pair: Pair) => boolean>,
): Promise<void> {
  const pairs = [length, 10 * length].map((size): Pair => [repeated(a, size), repeated(b, size)]);
  for (const [subject, call] of Object.entries(calls)) await raceGrowth(job, subject, pairs, call);
}

const [russian] = excerpts(LANGUAGES.Russian, 10_000);
const russianKey = referenceKey(russian);
await raceSizes('Ten million units of Russian', [russian, russian.toUpperCase()], 1e7, {
  caselessEquals: ([a, b]) => caselessEquals(a, b),
  caselessFind: ([a]) => caselessFind(a, 'нет таких слов') === undefined,
  compareCodePoints: ([a]) => compareCodePoints(a, a.slice(0, -1)) === 1,
  foldCase: ([, b]) => foldCase(b).endsWith(russianKey),
});

// The longest runs that are allowed, with their marks in the worst order.
const options = { normalize: 'canonical' } as const;
const [above, below] = ['\u0301'.repeat(500), '\u0323'.repeat(499)];
await raceSizes(
  '100,000 units of combining marks',
  [`x${above}${below}`, `X${below}${above}`],
  1e5,
  {
    caselessEquals: ([a, b]) => caselessEquals(a, b, options),
    caselessFind: ([a]) => caselessFind(a, 'x\u0301', options) === undefined,
    foldCase: ([a]) => foldCase(a, options).length === a.length,
  },
);
