import { runInNewContext } from 'node:vm';
import { CollatedSet, collation } from 'icu-strings/collation';
import { expect, test } from 'vitest';
import { Random } from '../support/random.ts';
import { checkCollator, OPTIONS } from './collators.js';

test.each([
  'en',
  'sv',
  'da',
  'fr-CA',
  'th',
  'ja',
  'zh-TW',
  'de-u-co-phonebk',
  'en-u-kf-upper-kn',
  'en-u-ks-level1',
  'en-US-u-va-posix',
  'tlh',
])('a collator for %s gives its own answers', (locale) => {
  for (const [seed, options] of OPTIONS.entries()) {
    checkCollator(new Intl.Collator(locale, options), seed);
  }
});

// In ICU 78, the sort keys put each of these pairs in another order than the collator does.
test.each([
  ['fa', { numeric: true }, ['۱۰۱', '۱۲']],
  ['ja', {}, ['\u3099ゝカ', '\u3099ゝア']],
  ['fr-CA', {}, ['\u0e4c\u0902', '\u0e4c']],
  ['th', {}, [' \u200b\u0306', ' \u200b']],
])('where the sort keys of %s contradict its collator, it wins', (locale, options, pair) => {
  const collator = new Intl.Collator(locale, options);
  const random = new Random(1);
  const texts = [...pair, ...Array.from({ length: 500 }, () => random.text([...'abc'], 3))];
  expect(collation(collator).sort(texts)).toEqual(texts.toSorted(collator.compare));
});

test('texts that differ only far from their start are sorted, among many short ones', () => {
  const collator = new Intl.Collator('en');
  const short = Array.from({ length: 500 }, (_, index) => String(index));
  const texts = [...short, ...['b', 'A', 'a'].map((end) => '😀x'.repeat(400) + end)];
  expect(collation(collator).sort(texts)).toEqual(texts.toSorted(collator.compare));
});

test('a text whose sort key is many times its length is found', () => {
  const set = new CollatedSet(collation(new Intl.Collator('en')), [`${'ﷺ'.repeat(500)}a`]);
  expect(['a', 'b'].map((end) => set.has('ﷺ'.repeat(500) + end))).toEqual([true, false]);
});

test('a collator of another realm is taken', () => {
  checkCollator(runInNewContext("new Intl.Collator('sv')"), 1);
});

test("a subclass's own compare is obeyed", () => {
  class ByLength extends Intl.Collator {
    compare(a, b) {
      return a.length - b.length;
    }
  }
  checkCollator(new ByLength('en'), 1);
});

test('it has no key', () => {
  expect(Object.keys(collation(new Intl.Collator('en')))).toEqual(['equals', 'compare', 'sort']);
});
