import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { CaselessSet } from 'icu-strings';
import { CollatedMap, CollatedSet, collation } from 'icu-strings/collation';
import { describe, expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { Random } from '../support/random.ts';

const required = createRequire(import.meta.url)('icu-strings/collation');
const base = new Intl.Collator('en', { sensitivity: 'base' });

describe.each([
  ['a name', collation('utf8mb4_0900_ai_ci')],
  ['a collator', collation(base)],
  ["the other build's collator", required.collation(base)],
])('under %s', (_, rule) => {
  test('a map does what a Map of plain letters does, as it grows and empties', () => {
    const random = new Random(1);
    const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
    const [map, model] = [new CollatedMap(rule), new Map()];
    for (let step = 0; step < 9000; step++) {
      const text = random.text([...'aÁbcÇdeÉfgh'], 4);
      const entry = model.get(plain(text));
      agree(map.get(text), entry?.[1], text);
      if (random.below(5) > 0) {
        map.set(text, step);
        model.set(plain(text), [entry?.[0] ?? text, step]);
      } else {
        agree(map.delete(text), model.delete(plain(text)), text);
      }
    }
    expect(map.size).toBeGreaterThan(2048);
    agree([...map], [...model.values()], 'the entries');
    for (const text of [...model.keys()].sort()) agree(map.delete(text), true, text);
    expect([...map.set('É', 1).set('e', 2)]).toEqual([['É', 2]]);
  });

  test('a map is a Map, and can be cleared', () => {
    const map = new CollatedMap(rule, [['José', 1]]);
    expect(map.getOrInsert('JOSE', 2)).toBe(1);
    expect(structuredClone(map)).toEqual(new Map([['José', 1]]));
    expect(inspect(map)).toMatch(/^CollatedMap\(1\).* { 'José' => 1 }$/);
    map.clear();
    expect([map.has('jose'), [...map.set('jose', 3)]]).toEqual([false, [['jose', 3]]]);
  });

  test('a set reads another set under its own collation, and returns its own kind', () => {
    const ours = new CollatedSet(rule, ['e', 'É', 'y']);
    const values = ['È', 'x'];
    for (const other of [
      new Set(values),
      new CaselessSet(values),
      new CollatedSet(rule, values),
      new CollatedSet(collation('C'), values),
    ]) {
      expect([...ours.intersection(other)]).toEqual(['e']);
      expect([...ours.symmetricDifference(other)]).toEqual(['y', 'x']);
      expect(ours.union(other)).toBeInstanceOf(CollatedSet);
      expect(ours.union(other).has('X')).toBe(true);
    }
    expect(new CaselessSet(['é']).isDisjointFrom(ours)).toBe(true);
  });

  test.each([null, undefined, 7, Object('7')])('looking up %o is a miss', (key) => {
    const texts = ['7', 'null', 'undefined'];
    const map = new CollatedMap(
      rule,
      texts.map((text) => [text, 1]),
    );
    const set = new CollatedSet(rule, texts);
    expect([map.get(key), map.has(key), map.delete(key)]).toEqual([undefined, false, false]);
    expect([set.has(key), set.delete(key), map.size, set.size]).toEqual([false, false, 3, 3]);
  });
});

test('with only `compare` to go by, a lookup makes a logarithmic count of comparisons', () => {
  const { equals, compare } = collation('C');
  let comparisons = 0;
  const counting = { equals, compare: (a, b) => ++comparisons && compare(a, b) };
  const texts = Array.from({ length: 2 ** 13 }, (_, index) => String(index).padStart(4, '0'));
  const set = new CollatedSet(counting, texts);
  comparisons = 0;
  expect(texts.every((text) => set.has(text))).toBe(true);
  expect(comparisons / texts.length).toBeLessThan(16);
});

const binary = collation('BINARY');

test.each([
  [() => new CollatedMap(), /^collation must be what collation\(\) returns/],
  [() => new CollatedMap('BINARY'), /^collation must be what collation\(\) returns/],
  [() => new CollatedSet(base), /^collation must be what collation\(\) returns/],
  [() => new CollatedMap(binary, { a: 1 }), /^entries must be an array or another iterable/],
  [() => new CollatedMap(binary).set(1, 1), /^key must be a string/],
  [() => new CollatedSet(binary, 'abc'), /^values must be an array or another iterable/],
  [() => new CollatedSet(binary, [null]), /^value must be a string/],
])('%s is a TypeError', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
