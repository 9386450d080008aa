// Every locale, type and option of Intl.Collator. The answers would be the same
// if ICU's keys were never used, so a second test sees to it that they are.

import { backendInfo } from 'icu-strings';
import { collation } from 'icu-strings/collation';
import { expect, test, vi } from 'vitest';
import { isInDoubt } from '../../lib/collation/collator/doubt.ts';
import { Random } from '../support/random.ts';
import { checkCollator, OPTIONS } from './collators.js';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
const LOCALES = [
  ...new Set(Intl.Collator.supportedLocalesOf([...pairs, ...triples])),
  ...['de-AT', 'fa-AF', 'fr-CA', 'sr-Latn', 'bs-Cyrl', 'ff-Adlm', 'zh-Hant', 'zh-HK'],
];

const typesOf = (locale) =>
  Intl.supportedValuesOf('collation').filter(
    (type) => new Intl.Collator(locale, { collation: type }).resolvedOptions().collation === type,
  );

const collatorsOf = (locale) =>
  [...OPTIONS, ...typesOf(locale).map((type) => ({ collation: type }))].map(
    (options) => new Intl.Collator(locale, options),
  );

test('each gives its own answers', () => {
  expect(LOCALES.length).toBeGreaterThan(100);
  for (const [seed, collator] of LOCALES.flatMap(collatorsOf).entries()) {
    checkCollator(collator, seed);
  }
});

test('every character with no primary weight, and every digit outside ASCII, is in doubt', () => {
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const characters = Array.from({ length: 0x110000 }, (_, at) => String.fromCodePoint(at));
  const leaning = characters.filter(
    (text) => compare(text, '') === 0 || /(?![0-9])\p{Nd}/u.test(text),
  );
  expect(leaning.length).toBeGreaterThan(1500);
  expect(leaning.filter((text) => !isInDoubt(text))).toEqual([]);
});

const hasSortKeys = backendInfo().simd !== undefined && process.platform === 'linux';

test.runIf(hasSortKeys)('each is sorted by its keys, with no sort by comparison', () => {
  const random = new Random(1);
  const pieces = [...'aAäåzZchñıéô19 -$яёか山一阿中가เก😀'];
  const texts = Array.from({ length: 200 }, () => random.text(pieces, 1 + random.below(3)));
  const unkeyed = LOCALES.flatMap(collatorsOf).filter((collator) => {
    const { sort } = collation(collator);
    const spy = vi.spyOn(Array.prototype, 'sort');
    sort(texts);
    const calls = spy.mock.calls.length;
    spy.mockRestore();
    return calls > 0;
  });
  expect(unkeyed.map((collator) => collator.resolvedOptions())).toEqual([]);
});
