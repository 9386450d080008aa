import { StringComparator } from 'icu-strings';
import { expect, test } from 'vitest';
import { referenceKey, referenceOrder } from '../reference/keys.ts';
import { agree } from '../support/agree.ts';
import { IRREGULAR, spellTwice } from '../support/cases.ts';
import { Random } from '../support/random.ts';

const settings = (comparator) => [
  comparator.getCodePointCompare(),
  comparator.getIgnoreCase(),
  comparator.getIgnoreCaseOption(),
];

test.each([
  [false, false, 0],
  [true, false, 0],
  [false, true, 0],
  [true, true, 0],
  [false, true, 1],
  [true, true, 1],
])(
  'new StringComparator(%j, %j, %j) orders as the reference does',
  (byCodePoint, ignoreCase, option) => {
    const { compare } = new StringComparator(byCodePoint, ignoreCase, option);
    const key = (text) => (ignoreCase ? referenceKey(text, { turkic: option === 1 }) : text);
    const random = new Random(5);
    for (let round = 0; round < 2000; round++) {
      const [a, b] = spellTwice(random, IRREGULAR, random.below(4)).map(
        (text) => text + random.text(IRREGULAR.flat(), 2),
      );
      agree(compare(a, b), referenceOrder(key(a), key(b), byCodePoint ? 'codePoint' : 'codeUnit'), [
        a,
        b,
      ]);
    }
  },
);

test('a detached compare follows later settings', () => {
  const comparator = new StringComparator();
  const { compare } = comparator;
  expect(settings(comparator)).toEqual([false, false, StringComparator.FOLD_CASE_DEFAULT]);
  expect([compare('\uff61', '😀'), compare('I', 'ı')]).toEqual([1, -1]);

  comparator.setCodePointCompare(true);
  comparator.setIgnoreCase(true, StringComparator.FOLD_CASE_EXCLUDE_SPECIAL_I);
  expect(settings(comparator)).toEqual([true, true, 1]);
  expect([compare('\uff61', '😀'), compare('I', 'ı')]).toEqual([-1, 0]);
});

test('bad arguments throw and change nothing', () => {
  const comparator = new StringComparator();
  expect(() => new StringComparator(1)).toThrow(/^codePointCompare must be a boolean/);
  expect(() => new StringComparator(true, true, 2)).toThrow(RangeError);
  expect(() => comparator.setIgnoreCase(true, 0.5)).toThrow(RangeError);
  expect(() => comparator.setIgnoreCase(true, '1')).toThrow(TypeError);
  expect(() => comparator.compare('a', null)).toThrow(TypeError);
  expect(settings(comparator)).toEqual([false, false, 0]);
});
