import { backendInfo, caselessCompare, caselessEquals, foldCase } from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceKey } from '../reference/keys.ts';
import { agree } from '../support/agree.ts';
import { udhrCodes, udhrText } from '../support/udhr.ts';

test('the backend and kernel under test are the ones that answer', () => {
  const { ICU_STRINGS_BACKEND: backend, ICU_STRINGS_SIMD: kernel } = process.env;
  const { name, simd } = backendInfo();
  const expected = {
    js: ['js', undefined],
    icu: ['icu', kernel],
    'icu-direct': ['icu', undefined],
    auto: ['js', expect.any(String)],
  };
  expect([name, simd]).toEqual(expected[backend]);
});

test.each([
  ['Straße', 'STRASSE', {}, true],
  ['ẞ', 'ss', {}, true],
  ['ẞ', 'ss', { folding: 'simple' }, false],
  ['ẞ', 'ß', { folding: 'simple' }, true],
  ['ΟΔΟΣ', 'οδοσ', {}, true],
  ['ı', 'i', {}, false],
  ['ı', 'I', { turkic: true }, true],
  ['i', 'I', { turkic: true }, false],
  ['İ', 'i', { turkic: true }, true],
  ['Content-Type', 'content-type', { folding: 'ascii' }, true],
  ['\u212a', 'k', { folding: 'ascii' }, false],
  ['é', 'É', { folding: 'ascii' }, false],
  ['a\0b', 'A\0B', {}, true],
  ['a\0b', 'A\0C', {}, false],
  ['\ud800', '\ufffd', {}, false],
  ['', '', {}, true],
])('caselessEquals(%j, %j, %j) is %j', (a, b, options, expected) => {
  expect(caselessEquals(a, b, options)).toBe(expected);
});

test('a lone lead sorts before the pairs that start with it', () => {
  expect(caselessCompare('\uD801I', '\uD801\uDC00')).toBe(-1);
  expect(caselessCompare('\uD801\uE000', '\uD801\uDC00')).toBe(-1);
  expect(caselessCompare('\uD801\uE000', '\uD801\uDC00', { order: 'codeUnit' })).toBe(1);
});

test('the functions work as callbacks', () => {
  expect(['A', 'ẞ', 'İ'].map(foldCase)).toEqual(['a', 'ss', 'i\u0307']);
  expect(['b', 'C', 'A'].sort(caselessCompare)).toEqual(['A', 'b', 'C']);
});

test('real text in every language equals its upper case exactly when their keys are equal', () => {
  for (const code of udhrCodes()) {
    const text = udhrText(code).slice(0, 1500);
    const upper = text.toUpperCase();
    agree(foldCase(upper), referenceKey(upper), code);
    agree(caselessEquals(text, upper), referenceKey(text) === referenceKey(upper), code);
  }
});

describe('bad arguments', () => {
  test.each([
    [() => foldCase(), 'text must be a string, but got undefined'],
    [() => foldCase(new String('a')), 'text must be a string, but got an object'],
    [() => foldCase('a', null), 'options must be an object, but got null'],
    [() => foldCase('a', 'simple'), 'options must be an object, but got "simple"'],
    [() => caselessEquals(1, 'a'), 'a must be a string, but got 1'],
    [() => caselessEquals('a', Symbol('b')), 'b must be a string, but got Symbol(b)'],
    [() => caselessEquals('a', 'a', 1), 'options must be an object, but got 1'],
    [() => caselessCompare('a', ['a']), 'b must be a string, but got an array'],
    [() => caselessCompare('a', 'a', { order: 1 }), /^options.order must be one of/],
    [() => foldCase('a', { turkic: 1 }), 'options.turkic must be a boolean, but got 1'],
    [() => foldCase('a', { ignoreAccents: null }), /^options.ignoreAccents must be a boolean/],
    [() => foldCase('a', { normalize: true }), /^options.normalize must be one of 'none'/],
  ])('%s is a TypeError', (call, message) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });

  test.each([
    [
      { folding: 'FULL' },
      `options.folding must be one of 'full', 'simple', 'ascii', but got "FULL"`,
    ],
    [{ normalize: 'NFC' }, /^options.normalize must be one of/],
    [{ order: 'utf8' }, /^options.order must be one of 'codePoint', 'codeUnit'/],
    [{ folding: 'simple', normalize: 'canonical' }, /^options.normalize needs folding 'full'/],
    [{ folding: 'ascii', ignoreAccents: true }, /^options.ignoreAccents needs folding 'full'/],
    [{ folding: 'ascii', turkic: true }, /^options.turkic cannot be combined with folding/],
    [
      { normalize: 'identifier', turkic: true },
      /^options.turkic cannot be combined with normalize/,
    ],
  ])('%j is a RangeError', (options, message) => {
    expect(() => caselessCompare('', '', options)).toThrow(RangeError);
    expect(() => caselessCompare('', '', options)).toThrow(message);
  });
});
