import { backendInfo } from 'icu-strings';
import { Character } from 'icu-strings/java';
import { afterAll, describe, expect, test } from 'vitest';
import { characterRules, memberOf } from '../reference/java.ts';
import { ucd } from '../reference/ucd.ts';
import { shortNames, UnicodeRelease } from '../reference/unicode-release.ts';
import { agree } from '../support/agree.ts';
import { Random } from '../support/random.ts';
import { Jdk, outcomeOf } from './jdk.ts';

const jdk = new Jdk();
afterAll(() => jdk.close());

const { unicodeVersion, methods: allMethods, constants, nestedClasses } = await jdk.describe();
const methods = allMethods.filter(({ name }) => !name.startsWith('String.'));
const theirRelease = new UnicodeRelease(unicodeVersion);
const ourRelease = new UnicodeRelease(backendInfo().unicodeVersion);
const theirRules = characterRules(theirRelease);
const ourRules = characterRules(ourRelease);

const ours = (name) => memberOf(Character, name);

/** The JDK gives `char`s, which are numbers here, but for the one method that gives a string. */
const comparable = (name) =>
  name === 'forDigit' ? (...call) => Character.forDigit(...call).charCodeAt(0) : ours(name);

async function compareCalls({ signature, name }, calls) {
  const outcomes = await jdk.call(signature, calls);
  const method = comparable(name);
  for (const [index, call] of calls.entries()) {
    agree(outcomeOf(method, call), outcomes[index], [signature, ...call]);
  }
  return outcomes.filter(([result]) => result?.throws === undefined).length;
}

const compareNames = (name, names) =>
  compareCalls(
    { signature: `${name}(String)`, name },
    names.map((text) => [text]),
  );

describe('the static members that reflection lists', () => {
  test('we have every method and nested class', () => {
    expect(methods.length).toBeGreaterThan(80);
    expect(methods.filter(({ name }) => typeof ours(name) !== 'function')).toEqual([]);
    // Subset is only the base class of UnicodeBlock, and has no static member.
    expect(nestedClasses.filter((name) => !(name in Character))).toEqual(['Subset']);
    const names = [...methods.map(({ name }) => name), ...constants.map(([name]) => name)];
    expect(names.filter((name) => name.startsWith('Subset.'))).toEqual([]);
  });

  test('we have every constant, with its value', () => {
    expect(constants.length).toBeGreaterThan(500);
    for (const [name, value] of constants) agree(ours(name), value, name);
  });

  test('we have nothing else, but for what later JDKs and versions of Unicode added', () => {
    const theirs = new Set([
      ...methods.map(({ name }) => name),
      ...constants.map(([name]) => name),
      ...nestedClasses,
    ]);
    const extra = (owner, prefix) =>
      Object.keys(owner)
        .filter((key) => !theirs.has(prefix + key))
        .sort();
    const added = (property) =>
      ourRelease
        .values(property)
        .filter((value) => !theirRelease.values(property).includes(value))
        .map((value) => value.toUpperCase())
        .sort();
    expect(extra(Character, '').filter((name) => !/^is(Emoji|ExtendedPict)/.test(name))).toEqual(
      [],
    );
    expect(extra(Character.UnicodeBlock, 'UnicodeBlock.')).toEqual(added('Block'));
    expect(extra(Character.UnicodeScript, 'UnicodeScript.')).toEqual(added('Script'));
  });
});

describe('on every character', () => {
  const isSwept = ({ name, types }) => name === 'digit' || /^(char|int)$/.test(types.join());
  const sweeps = methods
    .filter(isSwept)
    // A method that reads no data runs the same code on both backends, so one sweep will do.
    .filter(({ name }) => ourRules.has(name) || backendInfo().name === 'js')
    .flatMap((method) =>
      (method.name === 'digit' ? [[10], [36]] : [[]]).map((rest) => ({ ...method, rest })),
    );

  // Where the two differ, each must be what the same rule gives for its own release of Unicode.
  // A method that reads no data has no rule, and must not differ at all.
  test.each(sweeps)('$signature $rest', async ({ signature, name, rest }) => {
    const answers = await jdk.sweep(signature, rest);
    const method = name === 'toChars' ? (c) => [...Character.toChars(c)] : ours(name);
    const [theirRule, ourRule] = [theirRules.get(name), ourRules.get(name)];
    const [radix] = rest;
    const check = agree;
    for (let c = 0; c < answers.length; c++) {
      if (theirRule === undefined) {
        check(method(c), answers[c], c);
      } else {
        check(answers[c], theirRule(c, radix), c);
        check(method(c, radix), ourRule(c, radix), c);
      }
    }
  });
});

describe('on seeded arguments, in and out of range', () => {
  const UNITS = [0, 0x39, 0x41, 0x7a, 0xb5, 0xff26, 0xd7ff, 0xd800, 0xdbff, 0xdc00, 0xdfff, 0xffff];
  const EXTREMES = [
    -(2 ** 31),
    1 - 2 ** 31,
    -0x10000,
    0x110000,
    0x1000041,
    2 ** 31 - 2,
    2 ** 31 - 1,
  ];
  const INTS = [...UNITS, ...EXTREMES, 0x10000, 0x10400, 0x1d7ce, 0x10ffff, 10, 16, 35, 36, 37];
  const PIECES = ['a', 'я', '😀', '𐐀', '\ud801', '\udc00'];

  function argumentOf(type, random) {
    if (type === 'char') return random.pick(UNITS);
    if (type === 'int') return random.below(4) === 0 ? random.pick(INTS) : random.below(11) - 3;
    const text = random.text(PIECES, random.below(9));
    if (type === 'CharSequence') return text;
    expect(type).toBe('char[]');
    return Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
  }

  test.each(methods.filter(({ types }) => types.length > 0 && types[0] !== 'String'))(
    '$signature',
    async (method) => {
      const random = new Random(method.signature.length);
      const calls = Array.from({ length: 500 * method.types.length ** 2 }, () =>
        method.types.map((type) => argumentOf(type, random)),
      );
      // There the JDK writes the low surrogate before it throws. We write nothing.
      const writesHalf = ([codePoint, , index]) =>
        method.name === 'toChars' && codePoint > 0xffff && index === -1;
      expect(
        await compareCalls(
          method,
          calls.filter((call) => !writesHalf(call)),
        ),
      ).toBeGreaterThan(50);
    },
  );

  test('digit and forDigit in every radix', async () => {
    const range = (first, last) =>
      Array.from({ length: last - first + 1 }, (_, index) => first + index);
    const calls = range(-1, 38).flatMap((radix) =>
      [...range(-1, 0x7f), ...range(0xff0f, 0xff5b)].map((value) => [value, radix]),
    );
    for (const name of ['digit', 'forDigit']) {
      expect(await compareCalls({ signature: `${name}(int,int)`, name }, calls)).toBe(calls.length);
    }
  });
});

describe('by name', () => {
  const spellings = (name) => [
    name,
    name.toLowerCase(),
    name.toUpperCase(),
    ` ${name}\t`,
    `${name}\u00a0`,
    name.slice(0, -1),
    name.replace(/[ _]/g, ''),
    name.replace(/[ _-]/g, ''),
    name.replace(/[ -]/g, '_'),
    name.replaceAll('_', ' '),
    name.replaceAll('-', ' '),
    name.replace(/s/i, 'ſ'),
  ];
  const constantsOf = (owner) =>
    constants.filter(([name]) => name.startsWith(`${owner}.`)).map(([, value]) => value);

  test('no method that takes a name is left out below', () => {
    const named = methods.filter(({ types }) => types.length === 0 || types[0] === 'String');
    expect(named.map(({ name }) => name)).toEqual([
      'UnicodeBlock.forName',
      'UnicodeScript.forName',
      'UnicodeScript.valueOf',
      'UnicodeScript.values',
      'codePointOf',
    ]);
  });

  test('UnicodeBlock.forName', async () => {
    const titles = ucd('Blocks')
      .filter(
        ({ range }) => theirRules.get('UnicodeBlock.of')(Number.parseInt(range[0], 16)) !== null,
      )
      .map(({ block }) => block);
    const names = [...titles, ...constantsOf('UnicodeBlock'), 'No_Block', 'ASCII', 'of', ''];
    expect(await compareNames('UnicodeBlock.forName', names.flatMap(spellings))).toBeGreaterThan(
      3000,
    );
  });

  test('UnicodeScript.forName, valueOf and values', async () => {
    const scripts = constantsOf('UnicodeScript');
    const codes = [...shortNames('sc')]
      .filter(([name]) => scripts.includes(name.toUpperCase()))
      .map(([, code]) => code);
    const names = [
      ...scripts,
      ...codes,
      'Qaai',
      'Qaac',
      'Hrkt',
      'Katakana_Or_Hiragana',
      'of',
      '',
    ].flatMap(spellings);
    expect(await compareNames('UnicodeScript.forName', names)).toBeGreaterThan(1500);
    expect(await compareNames('UnicodeScript.valueOf', names)).toBeGreaterThan(500);
    const [[values]] = await jdk.call('UnicodeScript.values()', [[]]);
    expect(Character.UnicodeScript.values()).toEqual(expect.arrayContaining(values));
  });

  test('codePointOf', async () => {
    const random = new Random(4);
    const known = (await jdk.sweep('getName(int)')).filter((name) => name !== null);
    const aliases = ucd('NameAliases').map(({ alias }) => alias);
    const odd = [
      '',
      'HANGUL SYLLABLE GA',
      'CJK UNIFIED IDEOGRAPH-4E00',
      'BASIC LATIN 41',
      'PRIVATE USE AREA 0E000',
      'PRIVATE USE AREA +E000',
      'GREEK 378',
      'E000',
      'X 110000',
    ];
    const sample = Array.from(
      { length: 400 },
      (_, index) => known[random.below(index % 2 ? known.length : 14_000)],
    );
    const listed = known.filter((name, index) => index % 16 === 0 || !/ [0-9A-F]{4,}$/.test(name));
    const names = [...listed, ...aliases, ...odd, ...sample.flatMap(spellings)];
    expect(await compareNames('codePointOf', names)).toBeGreaterThan(40_000);
  });
});
