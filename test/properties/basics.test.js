import * as properties from 'icu-strings/properties';
import { describe, expect, test } from 'vitest';

const { charFromName, hasProperty, scriptExtensions } = properties;

test.each([
  ['generalCategory', 'A', 'Lu'],
  ['generalCategory', '\ud800', 'Cs'],
  ['generalCategory', '\u{10ffff}', 'Cn'],
  ['script', '𐐀', 'Deseret'],
  ['scriptExtensions', 'ー', ['Hiragana', 'Katakana']],
  ['block', '\0', 'Basic_Latin'],
  ['block', '\u{50000}', 'No_Block'],
  ['bidiClass', 'ع', 'AL'],
  ['bidiClass', '\u05ff', 'R'],
  ['combiningClass', '\u0301', 230],
  ['eastAsianWidth', '人', 'W'],
  ['age', '😀', '6.1'],
  ['age', '\u0378', undefined],
  ['numericType', '²', 'Digit'],
  ['numericValue', '⅕', 0.2],
  ['numericValue', '\u0f33', -0.5],
  ['numericValue', 'a', undefined],
  ['mirrorGlyph', '(', 0x29],
  ['simpleLowercase', 'İ', 0x69],
  ['simpleUppercase', 'ß', 0xdf],
  ['simpleTitlecase', 'ǆ', 0x1c5],
  ['simpleFold', 'ς', 0x3c3],
  ['charName', '한', 'HANGUL SYLLABLE HAN'],
  ['charName', '\n', undefined],
])('%s(%j) is %j, for the string and for the number', (name, character, expected) => {
  expect([character, character.codePointAt(0)].map(Reflect.get(properties, name))).toEqual([
    expected,
    expected,
  ]);
});

test('changing a result of scriptExtensions does not change the next', () => {
  scriptExtensions('a').push('Greek');
  expect(scriptExtensions('a')).toEqual(['Latin']);
});

test.each([
  '',
  ' SNOWMAN',
  'SNOW MAN',
  'ſnowman',
  'constructor',
  '<control>',
  'CJK UNIFIED IDEOGRAPH-04E00',
  'CJK UNIFIED IDEOGRAPH-0041',
  'CJK UNIFIED IDEOGRAPH-110000',
  'TANGUT IDEOGRAPH-4E00',
  'HANGUL SYLLABLE',
  'KEYCAP DIGIT ONE',
])('no code point is named %j', (name) => {
  expect(charFromName(name)).toBeUndefined();
});

describe('bad arguments', () => {
  const takingCodePoints = Object.keys(properties).filter((name) => name !== 'charFromName');

  test.each(takingCodePoints)('%s', (name) => {
    const call = (value) => () => Reflect.get(properties, name)(value, 'Any');
    for (const value of [undefined, null, 65n, ['A'], Object('A'), Symbol('A')]) {
      expect(call(value)).toThrow(TypeError);
      expect(call(value)).toThrow('codePoint must be a number or a string');
    }
    for (const value of [
      -1,
      0x110000,
      2 ** 32 + 65,
      1.5,
      Number.NaN,
      '',
      'ab',
      '😀a',
      '\udc00\ud800',
    ]) {
      expect(call(value)).toThrow(RangeError);
      expect(call(value)).toThrow('codePoint must be');
    }
  });

  test('names', () => {
    expect(() => charFromName(65)).toThrow(TypeError);
    expect(() => hasProperty('a')).toThrow(TypeError);
    for (const name of ['alphabetic', 'Lu', 'Script=Latin', 'constructor', '']) {
      expect(() => hasProperty('a', name)).toThrow(RangeError);
    }
  });
});
