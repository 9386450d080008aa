// Readable cases for each method. test/oracles makes the same calls in CPython.

import * as python from 'icu-strings/python';
import { describe, expect, test } from 'vitest';
import { CASES, Throws } from './cases.js';

describe.each(Object.entries(CASES))('%s', (name, cases) => {
  const method = Reflect.get(python, name);

  test.each(cases.map((row) => [row.slice(0, -1), row.at(-1)]))('%o', (args, expected) => {
    if (expected instanceof Throws) {
      const { name: kind, message } = expected;
      expect(() => method(...args)).toThrow(
        expect.objectContaining({ name: kind, message: expect.stringContaining(message) }),
      );
    } else {
      expect(method(...args)).toEqual(expected);
    }
  });
});

const ERROR_CLASSES =
  'AttributeError IndexError KeyError LookupError UnicodeEncodeError ValueError';

test('every export has cases, here or in a test of its own', () => {
  const others = [...ERROR_CLASSES.split(' '), 'register_error'];
  expect(Object.keys(python).sort()).toEqual([...Object.keys(CASES), ...others].sort());
});

test.each(Object.keys(CASES).filter((name) => !['repr', 'ascii'].includes(name)))(
  '%s refuses a first argument that is not a string',
  (name) => {
    const [, ...rest] = CASES[name][0].slice(0, -1);
    for (const wrong of [undefined, null, 7, ['a']]) {
      expect(() => Reflect.get(python, name)(wrong, ...rest)).toThrow(TypeError);
    }
  },
);

test("the errors have Python's inheritance", () => {
  const { AttributeError, IndexError, KeyError, LookupError, UnicodeEncodeError, ValueError } =
    python;
  const classes = [KeyError, IndexError, UnicodeEncodeError, LookupError, AttributeError];
  expect(classes.map(Object.getPrototypeOf)).toEqual([
    LookupError,
    LookupError,
    ValueError,
    Error,
    Error,
  ]);
  expect(() => python.index('a', 'b')).toThrow(ValueError);
  expect(() => python.index('a', 'b')).toThrow(RangeError);
});

test('join takes any iterable', () => {
  expect(python.join('+', new Set(['a', 'b']).values())).toBe('a+b');
});

test('maketrans and translate take plain objects', () => {
  const table = python.maketrans({ a: 'b', 7: null, 99: 0x1f600 });
  expect(python.translate('a7c', table)).toBe('b😀');
  expect(python.translate('abc', { 97: 'AA', 98: null })).toBe('AAc');
});

test('translate asks __missing__, which may decline with a LookupError', () => {
  const __missing__ = (codePoint) => {
    if (codePoint < 0x80) throw new python.KeyError();
    return '?';
  };
  expect(python.translate('abé😀', { 97: 'A', __missing__ })).toBe('Ab??');
  expect(() => python.translate('a', { __missing__: () => JSON.parse('') })).toThrow(SyntaxError);
});
