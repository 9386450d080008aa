import { expect, test } from 'vitest';
import { Random } from '../support/random.ts';
import { compareCalls } from './cpython.ts';

const EDGES = [
  0,
  -0,
  0.5,
  1.5,
  2.5,
  0.125,
  9.5,
  99.5,
  0.0001,
  0.00001,
  999999.5,
  1e15,
  1e16,
  1e22,
  1e23,
  2 ** 53,
  Number.MAX_VALUE,
  Number.MIN_VALUE,
  Infinity,
  -Infinity,
  NaN,
];

function randomFloat(random) {
  const sign = random.pick([1, -1]);
  return random.pick([
    () => sign * random.pick(EDGES),
    // Any bits, exact ties, and decimals that look like ties.
    () => Buffer.from(Array.from({ length: 8 }, () => random.below(256))).readDoubleBE(),
    () => (sign * random.below(100_000)) / 2 ** random.below(12),
    () => sign * Number(`${random.below(10_000)}5e${random.below(30) - 15}`),
    () => sign * Number(`${'9'.repeat(1 + random.below(17))}e${random.below(40) - 25}`),
  ])();
}

function randomInt(random) {
  const value = random.below(random.pick([10, 1000, 0x120000, 2 ** 32])) * random.pick([1, 1, -1]);
  return random.pick([value + 0, BigInt(value), BigInt(value) ** 3n, BigInt(value) ** 40n]);
}

function randomSpec(random, types) {
  const sometimes = (odds, choices) => (random.below(odds) === 0 ? random.pick([...choices]) : '');
  const align = sometimes(2, '<>^=');
  return [
    align && sometimes(2, '0*<😀é '),
    align,
    sometimes(3, '+- '),
    sometimes(8, 'z'),
    sometimes(4, '#'),
    sometimes(3, '0'),
    sometimes(2, [random.below(30), random.below(30), '١٢']),
    sometimes(3, ',_'),
    sometimes(2, [`.${random.below(8)}`, `.${random.below(25)}`, `.${random.below(400)}`]),
    random.pick(['', ...types]),
  ].join('');
}

test.each([
  ['floats', 40_000, randomFloat, 'eEfFgGn%'],
  ['ints', 20_000, randomInt, 'bcdnoxXdef%'],
  ['strings', 10_000, (random) => random.text(['a', 'é', '😀', '{}'], random.below(9)), 's'],
  ['other values', 5000, (random) => random.pick([true, false, null, [1], 1, 'a']), 'sdfxcr\0😀'],
])('formats %s with seeded specs', (_, length, randomValue, types) => {
  const random = new Random(length);
  const calls = Array.from({ length }, () => [
    'format',
    `{:${randomSpec(random, types)}}`,
    randomValue(random),
  ]);
  expect(compareCalls(calls)).toEqual(expect.arrayContaining(['value', 'ValueError']));
});

test('reads any text as a spec', () => {
  const random = new Random(1);
  const pieces = [...'<>^=+- z#0019,_..bcdefgnsx%\0😀\ud83d٣', '9'.repeat(20)];
  const calls = Array.from({ length: 30_000 }, () => [
    'format',
    '{0:{1}}',
    random.pick(['ab', 65, -1234567n, 1234.5, -0.00001, Infinity, true]),
    random.text(pieces, random.below(5)),
  ]);
  expect(compareCalls(calls)).toEqual(['OverflowError', 'ValueError', 'value']);
});

test('reads any text as a template', () => {
  const random = new Random(2);
  const characters = [...'{{{{}}}}[]!:.012akrs> ٠\0😀', '9'.repeat(20)];
  const tokens = [
    '{',
    '}',
    '{',
    '}',
    '{}',
    '{0',
    '{1',
    '{2',
    '{a',
    '{k',
    '[0]',
    '[1]',
    '[a]',
    '[',
    ']',
    '.a',
    '.k',
    '.',
    '!r',
    '!a',
    '!',
    ':',
    ':{',
    ':>4',
    '{{',
    '}}',
    'é',
  ];
  const args = ['é😀{0}', 3, ['s', [1.5, null]], { a: 2 }];
  const kwargs = {
    a: { a: 'A', k: [4] },
    k: new Map([
      [0, 'zero'],
      ['a', 5n],
    ]),
  };
  const calls = Array.from({ length: 30_000 }, () => {
    const body = random.text(random.pick([characters, tokens]), random.below(8));
    const template = random.pick([body, `{${body}}`, `${body}}`]);
    return random.below(5) === 0
      ? ['format_map', template, kwargs]
      : ['vformat', template, args, kwargs];
  });
  expect(compareCalls(calls)).toEqual([
    'AttributeError',
    'IndexError',
    'KeyError',
    'TypeError',
    'ValueError',
    'value',
  ]);
});

test('prints nested values', () => {
  const random = new Random(3);
  const text = () => random.text([...'a\'"\\\né\xa0😀\ud800'], random.below(4));
  const some = (make) => Array.from({ length: random.below(3) }, make);
  const value = () =>
    random.pick([
      text,
      () => randomFloat(random),
      () => randomInt(random),
      () => random.pick([true, false, null, undefined]),
      () => some(value),
      () => new Map(some(() => [text(), value()])),
      () => Object.fromEntries(some(() => [text(), value()])),
      // Python orders a set by its hashes.
      () => new Set(some(text).slice(0, 1)),
      () => Uint8Array.from(some(() => random.pick([0x22, 0x27, random.below(256)]))),
    ])();
  const calls = Array.from({ length: 10_000 }, () => ['format', '{0} {0!r} {0!a}', value()]);
  expect(compareCalls(calls)).toEqual(['value']);
});

test("has CPython's limits on digits", () => {
  const ints = [10n ** 4300n - 1n, 10n ** 4300n, -(10n ** 4300n)];
  const calls = ['{}', '{!r}', '{:,d}', '{:x}', '{:f}'].flatMap((template) =>
    ints.map((int) => ['format', template, int]),
  );
  calls.push(['format', '{:.2147483648f}', 0.5], ['format', '{:.2000000000}', 'a']);
  expect(compareCalls(calls)).toEqual(['OverflowError', 'ValueError', 'value']);
});
