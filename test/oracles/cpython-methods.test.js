import * as python from 'icu-strings/python';
import { describe, expect, test } from 'vitest';
import { CASES } from '../python/cases.js';
import { Random } from '../support/random.ts';
import { udhrText } from '../support/udhr.ts';
import { compareCalls, cpython } from './cpython.ts';

const CALLS = 2500;

const ALPHABETS = [
  ['a', 'b'],
  ['a', '😀', '😁', '\ud83d', '\ude00'],
  [...' \t\n\r\v\f\x1c\x1f\x85\xa0\u2028\u3000\ufeff\u200b', '\r\n', 'a', '😀', '\t'],
  [..."aZß ΣσςİıǅǆŉﬁᾳΐⅧªʰ'.:\u0301\u0345𐐀𐐨1"],
  [...'07²½٣万①_aé+-$&\\\'"\0\x7f\xad'],
];

const WRONG = [1.5, Number.NaN, 'ab', '', ['a', 1], null, true, 7, 2n ** 63n, -(2n ** 70n)];

/** Makers of arguments, which draw on one alphabet so that needles are often found. */
function makers(random) {
  const alphabet = random.pick(ALPHABETS);
  const text = () => random.text(alphabet, random.below(random.pick([3, 12, 40])));
  const part = () => random.text(alphabet, random.pick([0, 1, 1, 1, 2, 2, 3]));
  const small = () => random.below(30) - 12;
  const character = () => random.pick([...alphabet.join('')]);
  const translation = () => random.pick([part, () => null, () => character().codePointAt(0)])();
  const entries = (key) => Array.from({ length: random.below(4) }, () => [key(), translation()]);
  return {
    text,
    part,
    character,
    partOrNone: () => (random.below(3) === 0 ? null : part()),
    parts: () => Array.from({ length: random.below(4) }, part),
    affixes: () => (random.below(2) === 0 ? part() : [part(), part()].slice(random.below(3))),
    bound: () => random.pick([small(), small(), small(), null, 1000, -1000, 10n ** 30n]),
    count: () => random.below(6) - 2,
    width: () => random.below(50) - 3,
    flag: () => random.pick([true, false, 0, 2, null]),
    table: () => new Map(entries(() => character().codePointAt(0))),
    mapping: () => new Map(entries(part)),
  };
}

/** The makers of each method's arguments. Those after `|` are optional. */
const SIGNATURES = [
  ['capitalize casefold lower upper title swapcase len repr ascii', 'text'],
  ['isalnum isalpha isascii isdecimal isdigit isidentifier islower isnumeric', 'part'],
  ['isprintable isspace isupper', 'part'],
  ['istitle', 'text'],
  ['count find rfind index rindex', 'text part | bound bound'],
  ['startswith endswith', 'text affixes | bound bound'],
  ['split rsplit', 'text | partOrNone count'],
  ['splitlines', 'text | flag'],
  ['partition rpartition removeprefix removesuffix', 'text part'],
  ['strip lstrip rstrip', 'text | partOrNone'],
  ['replace', 'text part part | count'],
  ['join', 'part parts'],
  ['join', 'part text'],
  ['maketrans', 'part part | part'],
  ['maketrans', 'mapping'],
  ['translate', 'text table'],
  ['center ljust rjust', 'text width | character'],
  ['zfill', 'part width'],
  ['expandtabs', 'text | count'],
].flatMap(([names, signature]) => names.split(' ').map((name) => [name, signature]));

function randomCall(random, name, signature) {
  const make = makers(random);
  const [required, optional = []] = signature.split(' | ').map((kinds) => kinds.split(' '));
  const kinds = [...required, ...optional.slice(0, random.below(optional.length + 1))];
  return [name, ...kinds.map((kind) => make[kind]())];
}

test('has every public name of str, and compares each', () => {
  expect(Object.keys(python)).toEqual(expect.arrayContaining(cpython.methods));
  const compared = new Set(SIGNATURES.map(([name]) => name));
  // These three have files of their own.
  expect(cpython.methods.filter((name) => !compared.has(name))).toEqual([
    'encode',
    'format',
    'format_map',
  ]);
});

describe.each(SIGNATURES)('%s(%s)', (name, signature) => {
  test('on seeded arguments', () => {
    const random = new Random(name.length);
    const calls = Array.from({ length: CALLS }, () => randomCall(random, name, signature));
    expect(compareCalls(calls)).toContain('value');
  });
});

test('refuses the arguments that CPython refuses, with the same class of error', () => {
  const random = new Random(1);
  // Python takes anything for a flag, and any sequence for a table.
  const strict = SIGNATURES.filter(
    ([, signature]) => / /.test(signature) && !/flag|table/.test(signature),
  );
  const calls = Array.from({ length: 20_000 }, () => {
    const call = randomCall(random, ...random.pick(strict));
    call[1 + random.below(call.length - 1)] = random.pick(WRONG);
    return call;
  });
  expect(compareCalls(calls)).toEqual(['OverflowError', 'TypeError', 'ValueError', 'value']);
});

test('searches long repetitive text for long needles', () => {
  const random = new Random(2);
  const calls = Array.from({ length: 200 }, () => {
    const period = random.text(random.pick(ALPHABETS.slice(0, 2)), 1 + random.below(4));
    const text = random.text([period.repeat(150), period.repeat(7), 'a', '😀'], 24);
    const start = random.below(text.length);
    const sub = text.slice(start, start + 1 + random.below(random.pick([40, 700])));
    const bounds = [random.below(2000) - 1000, random.below(6000) - 2000];
    return [
      ...['find', 'rfind', 'count'].map((name) => [name, text, sub, ...bounds]),
      ...['split', 'rsplit', 'partition', 'rpartition', 'strip'].map((name) => [name, text, sub]),
      ['replace', text, sub, '$&'],
    ];
  });
  expect(compareCalls(calls.flat())).toEqual(['value']);
});

test('on real text', () => {
  const texts = 'deu_1901 ell_polytonic tur hin kat fuf_adlm vie_han'.split(' ').map(udhrText);
  const names = 'capitalize casefold lower upper title swapcase split repr ascii len'.split(' ');
  const calls = texts.flatMap((text) => [
    ...names.map((name) => [name, text]),
    ['lower', text.toUpperCase()],
    ['title', text.toUpperCase()],
  ]);
  expect(compareCalls(calls)).toEqual(['value']);
});

test('knows the keywords', () => {
  const words = cpython.keywords.flatMap((word) => [word, word.toLowerCase(), `${word} `, '']);
  expect(compareCalls(words.map((word) => ['iskeyword', word]))).toEqual(['value']);
});

test.each(Object.entries(CASES))(
  'the readable cases of %s are as CPython has them',
  (name, rows) => {
    expect(compareCalls(rows.map((row) => [name, ...row.slice(0, -1)]))).toContain('value');
  },
);
