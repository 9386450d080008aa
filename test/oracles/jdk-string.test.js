import * as java from 'icu-strings/java';
import { afterAll, expect, test } from 'vitest';
import { assignedAfter } from '../reference/ucd.ts';
import { UnicodeRelease } from '../reference/unicode-release.ts';
import { agree } from '../support/agree.ts';
import { IRREGULAR, regularPair, spellTwice } from '../support/cases.ts';
import { Random } from '../support/random.ts';
import { udhrCodes, udhrText } from '../support/udhr.ts';
import { Jdk, outcomeOf } from './jdk.ts';

const jdk = new Jdk();
afterAll(() => jdk.close());

const { version, unicodeVersion } = await jdk.describe();

const EXTREMES = [-(2 ** 31), 1 - 2 ** 31, -1, 2 ** 30, 2 ** 31 - 2, 2 ** 31 - 1];
const WELL_FORMED = IRREGULAR.filter((group) => group.join('-').isWellFormed());

function seeded(count, make) {
  const random = new Random(count);
  return Array.from({ length: count }, () => make(random));
}

const offsetIn = (random, text) =>
  random.below(6) === 0 ? random.pick(EXTREMES) : random.below(text.length + 5) - 2;

/** Compares calls of a method such as `trim(String)`, and returns the JDK's results. */
async function compare(signature, calls, blur = (outcome) => outcome) {
  const outcomes = await jdk.call(`String.${signature}`, calls);
  const method = Reflect.get(java, signature.split('(')[0]);
  for (const [index, call] of calls.entries()) {
    agree(blur(outcomeOf(method, call), call), blur(outcomes[index], call), [signature, ...call]);
  }
  return outcomes.map(([result]) => result);
}

/** Guards against input so lopsided that a constant answer would pass. */
function expectMixed(results, isHit) {
  const share = results.filter(isHit).length / results.length;
  expect(share).toBeGreaterThan(0.05);
  expect(share).toBeLessThan(0.95);
}

async function compareIgnoringCase(pairs) {
  const signIfSurrogates = ([result], pair) =>
    /[\ud800-\udfff]/.test(pair.join('')) ? Math.sign(result) : result;
  await compare('compareToIgnoreCase(String,String)', pairs, signIfSurrogates);
  expectMixed(await compare('equalsIgnoreCase(String,String)', pairs), Boolean);
}

function pairOf(random, alphabet) {
  const before = regularPair(random, random.pick([0, 0, 0, 5, 30, 200]));
  return spellTwice(random, alphabet, random.below(4)).map(
    (text, side) => before[side] + text + random.text(alphabet.flat(), random.below(3) >> 1),
  );
}

test('ignoring case: seeded text', () =>
  compareIgnoringCase(seeded(12_000, (random) => pairOf(random, WELL_FORMED))));

// After a high surrogate that another follows, the JDK can lose its place in one of the strings.
// It finds '𐐀A' equal to '\ud801𐐀'.
test('ignoring case: seeded text with lone surrogates', () =>
  compareIgnoringCase(
    seeded(10_000, (random) => pairOf(random, IRREGULAR)).filter(
      (pair) => !/[\ud800-\udbff]{2}/.test(pair.join(' ')),
    ),
  ));

test('ignoring case: each cased character that the JDK knows, against its variants and neighbours', () => {
  const newer = assignedAfter(unicodeVersion);
  const release = new UnicodeRelease(unicodeVersion);
  const pairs = ['Lowercase', 'Titlecase', 'Uppercase']
    .flatMap((mapping) => [...release.read(`Simple_Case_Mapping/${mapping}/code-points`)])
    .flatMap(([from, to]) => [
      [from, to],
      [from, to + 1],
      [from - 1, to],
    ])
    .filter((pair) => !pair.some((codePoint) => newer.has(codePoint)))
    .map((pair) => pair.map((codePoint) => String.fromCodePoint(codePoint)));
  return compareIgnoringCase(pairs);
});

test('ignoring case: real text in every language, against its upper case', () => {
  const newer = assignedAfter(unicodeVersion);
  const pairs = udhrCodes()
    .map((code) => [...udhrText(code).slice(0, 2000)].slice(0, 500).join(''))
    .flatMap((text) => [
      [text, text.toUpperCase()],
      [`${text}a`, `${text.toUpperCase()}Я`],
    ])
    .filter((pair) => ![...pair.join('')].some((character) => newer.has(character.codePointAt(0))));
  expect(pairs.length).toBeGreaterThan(900);
  return compareIgnoringCase(pairs);
});

test('compareTo and hashCode', async () => {
  const pairs = seeded(10_000, (random) => {
    const shared = random.text(IRREGULAR.flat(), random.pick([0, 3, 100, 250]));
    return pairOf(random, IRREGULAR).map((text) => shared + text);
  });
  expectMixed(await compare('compareTo(String,String)', pairs), (result) => result < 0);
  expectMixed(
    await compare(
      'hashCode(String)',
      pairs.map(([text]) => [text]),
    ),
    (hash) => hash < 0,
  );
});

test('regionMatches, with regions that split pairs or leave the strings', async () => {
  const alphabet = [['𐐨', '𐐀'], ['𐐩', '𐐁'], ['𞤢', '𞤀'], ['😀'], ['i', 'I', 'ı', 'İ'], ['ÿ', 'Ÿ']];
  const calls = seeded(30_000, (random) => {
    const [s, other] = spellTwice(random, alphabet, random.pick([1, 2, 4, 40]));
    const [toffset, shift] = [offsetIn(random, s), random.below(3)];
    const aligned = random.below(4) > 0 && toffset < 2 ** 30;
    const ooffset = aligned ? toffset + shift : offsetIn(random, other);
    return [s, toffset, '-'.repeat(shift) + other, ooffset, offsetIn(random, s)];
  });
  expectMixed(await compare('regionMatches(String,int,String,int,int)', calls), Boolean);
  for (const ignoreCase of [false, true]) {
    const flagged = calls.map(([s, ...rest]) => [s, ignoreCase, ...rest]);
    expectMixed(
      await compare('regionMatches(String,boolean,int,String,int,int)', flagged),
      Boolean,
    );
  }
});

const searches = {
  int: (random) => [
    random.text(['a', 'ÿ', 'я', '😀', '\ud83d', '\ude00', '\0', '\uffff'], random.below(12)),
    random.pick([0, 0x61, 0xff, 0x44f, 0x161, 0xffff, 0x1f600, 0xd83d, 0xde00, 0x110061, -1]),
  ],
  String(random) {
    const long = 'ab'.repeat(17);
    const pieces = random.pick([
      ['a', 'b'],
      ['a', '😀', '\ud83d', '\ude00'],
      [long, 'a', 'b'],
    ]);
    return [random.text(pieces, random.below(12)), random.text(pieces, random.below(4))];
  },
};

test.each(['int', 'String'])('indexOf and lastIndexOf of a given %s', async (type) => {
  const calls = seeded(8000, (random) => {
    const [s, x] = searches[type](random);
    return [s, x, offsetIn(random, s)];
  });
  for (const name of ['indexOf', 'lastIndexOf']) {
    const whole = calls.map((call) => call.slice(0, 2));
    expectMixed(await compare(`${name}(String,${type})`, whole), (index) => index > 0);
    expectMixed(await compare(`${name}(String,${type},int)`, calls), (index) => index > 0);
  }
});

test.runIf(version >= 21).each(['int', 'String'])(
  'indexOf of a given %s in a range',
  async (type) => {
    const calls = seeded(20_000, (random) => {
      const [s, x] = searches[type](random);
      return [s, x, random.below(2) ? random.below(2) : offsetIn(random, s), offsetIn(random, s)];
    });
    const results = await compare(`indexOf(String,${type},int,int)`, calls);
    expectMixed(results, (result) => result >= 0);
    expectMixed(results, (result) => result.throws === 'RangeError');
  },
);

test.each(['isBlank', 'strip', 'stripLeading', 'stripTrailing', 'trim'])('%s', async (name) => {
  const pieces = [
    ...'\0\b\t\n\v\f\r\x1b\x1c\x1f !\x7f\x85\xa0\u1680\u180e\u2000\u2007\u200b\u2028\u2029\u202f\u205f\u3000\ufeff😀\ud800',
  ];
  const calls = seeded(5000, (random) => [random.text(pieces, random.below(6))]);
  const results = await compare(`${name}(String)`, calls);
  expectMixed(results, (result, index) => result === true || result === calls[index][0]);
});
