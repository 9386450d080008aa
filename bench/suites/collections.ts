import { CaselessMap, sortStrings } from 'icu-strings';
import { referenceKey } from '../../test/reference/keys.ts';
import { Random } from '../../test/support/random.ts';
import { udhrCodes, udhrText } from '../../test/support/udhr.ts';
import { hasKernels, race } from '../race.ts';
import { fresh, LANGUAGES } from '../samples.ts';

function wordsOf(code: string): string[] {
  return [...new Set(udhrText(code).match(/[\p{L}\p{M}]+/gu))].map(fresh);
}

for (const [name, code] of Object.entries(LANGUAGES)) {
  const entries = wordsOf(code).map((word, index) => [word, index] as const);
  const keyedBy = (key: (word: string) => string): Map<string, number> =>
    new Map(entries.map(([word, index]) => [key(word), index]));
  const [reference, lowercased] = [keyedBy(referenceKey), keyedBy((word) => word.toLowerCase())];
  const ours = new CaselessMap(entries);
  await race<string>({
    job: 'CaselessMap.get, upper-case words',
    subject: name,
    inputs: entries.map(([word]) => fresh(word.toUpperCase())),
    expected: (word) => reference.get(referenceKey(word)),
    ours: (word) => ours.get(word),
    peers: [{ name: 'Map of lowercased keys', run: (word) => lowercased.get(word.toLowerCase()) }],
  });
}

function sortedByKey<Key>(
  words: readonly string[],
  keyOf: (word: string) => Key,
  compare: (a: Key, b: Key) => number,
): string[] {
  return words
    .map((word) => ({ word, key: keyOf(word) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ word }) => word);
}

const byCodeUnit = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);

const vocabulary = udhrCodes().flatMap(wordsOf);
const random = new Random(1);
const words = Array.from({ length: 1_000_000 }, () => fresh(random.pick(vocabulary)));
const job = 'sortStrings, a million words of every language';

await race<string[]>({
  job,
  subject: 'caseless',
  inputs: [words],
  expected: (input) =>
    sortedByKey(input, (word) => Buffer.from(referenceKey(word)).toString('latin1'), byCodeUnit),
  ours: (input) => sortStrings(input, { caseless: true }),
  peers: [
    {
      name: 'lowercasing each once, then sort',
      run: (input) => sortedByKey(input, (word) => word.toLowerCase(), byCodeUnit),
      target: hasKernels ? 2 : undefined,
    },
  ],
});

await race<string[]>({
  job,
  subject: 'by code point',
  inputs: [words],
  expected: (input) =>
    sortedByKey(input, (word) => Buffer.from(word).toString('latin1'), byCodeUnit),
  ours: (input) => sortStrings(input),
  peers: [{ name: 'sort', run: (input) => input.toSorted() }],
});
