// What a template can read of JavaScript's values, and how those without a counterpart print.

import { runInNewContext } from 'node:vm';
import { AttributeError, format, format_map, KeyError, repr } from 'icu-strings/python';
import { expect, test } from 'vitest';
import { Random } from '../support/random.ts';

class User {
  name = 'Ann';
  get greeting() {
    return `Hi, ${this.name}`;
  }
  remove() {}
}
class Admin extends User {}

const OWNERS = {
  object: {},
  array: [],
  map: new Map(),
  instance: new Admin(),
  error: new Error('secret'),
  url: new URL('file:///a'),
  buffer: Buffer.from('a'),
  foreign: runInNewContext('new Map()'),
  class: Admin,
  string: 'a',
  number: 1,
};

const HIDDEN = `constructor __proto__ prototype toString hasOwnProperty __defineGetter__ length size
  remove stack href parent buffer call`.split(/\s+/);

test.each(Object.entries(OWNERS))('a field reaches no built-in part of %s', (_, owner) => {
  for (const name of HIDDEN) {
    expect(() => format(`{0.${name}}`, owner), name).toThrow(AttributeError);
    expect(() => format(`{0[${name}]}`, owner), name).toThrow(/no value|integer|subscriptable/);
  }
});

test.each(HIDDEN)('%s is no key of a mapping that lacks it', (name) => {
  expect(() => format_map(`{${name}}`, new Admin())).toThrow(KeyError);
  expect(() => format(`{${name}}`)).toThrow(KeyError);
});

test("a field reads own data under any name, and the getters of the caller's classes", () => {
  const parsed = JSON.parse('{ "constructor": 1, "__proto__": 2 }');
  expect(format_map('{constructor} {__proto__}', parsed)).toBe('1 2');
  expect(format('{0.name}: {0.greeting}', new Admin())).toBe('Ann: Hi, Ann');
  expect(format_map('{a} {b}', Object.assign(Object.create({ a: 1 }), { b: undefined }))).toBe(
    '1 None',
  );
  expect(format_map('{a}', runInNewContext('new Map([["a", 1]])'))).toBe('1');
});

test('__missing__ supplies only what a mapping lacks', () => {
  class Lenient extends Map {
    __missing__(key) {
      return `{${key}:${this.size}}`;
    }
  }
  expect(format_map('{a} {b} {size}', new Lenient([['a', 1]]))).toBe('1 {b:1} {size:1}');
});

test('a whole number is an int unless the spec is for a float', () => {
  expect(format('{0} {0:3} {0:.2} {0:z} {0:.1f}', 1)).toBe('1   1 1.0 1.0 1.0');
  expect(format('{} {}', -0, 2 ** 53)).toBe('-0.0 9007199254740992.0');
});

test('values without a counterpart print without their source', () => {
  const named = { toString: () => 'mine' };
  const values = [new Admin(), User, [() => 'secret'][0], Object.create(named), Symbol('s')];
  expect(repr(values)).toBe(
    '[<Admin object>, <function User>, <function <lambda>>, mine, Symbol(s)]',
  );
});

test('a cycle is cut, and a value that merely occurs twice is not', () => {
  const shared = [1];
  const list = [shared, shared];
  list.push({ list });
  expect(repr(list)).toBe("[[1], [1], {'list': [...]}]");
});

test("any text as a template gives a string or one of Python's errors", () => {
  const random = new Random(1);
  const pieces = [...'{{{}}}[]!:.01ar>,f\0😀\ud83d', '{0', '{a', '{}', '9'.repeat(20)];
  const outcomes = new Set();
  for (let round = 0; round < 5000; round++) {
    const template = `{${random.text(pieces, random.below(5))}}`;
    try {
      outcomes.add(typeof format(template, ['é', 1.5], 2));
    } catch (error) {
      // A TypeError of the engine's own would be a fault in the parser.
      const isOurs = /format specifier|must be an integer|not subscriptable/.test(error.message);
      outcomes.add(error.name === 'TypeError' && !isOurs ? error.message : error.name);
    }
  }
  expect([...outcomes].sort()).toEqual([
    'AttributeError',
    'IndexError',
    'KeyError',
    'TypeError',
    'ValueError',
    'string',
  ]);
});
