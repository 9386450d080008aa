import { inspect } from 'node:util';
import { CaselessMap, CaselessSet } from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceKey } from '../reference/keys.ts';
import { agree } from '../support/agree.ts';
import { ALL_MODES, alphabetFor } from '../support/cases.ts';
import { Random } from '../support/random.ts';

test.each(ALL_MODES)('under %j, both behave as a list of entries does', (options) => {
  const random = new Random(13);
  const texts = alphabetFor(options).flat();
  const map = new CaselessMap(null, options);
  const set = new CaselessSet(undefined, options);
  const entries = [];
  for (let value = 0; value < 600; value++) {
    const text = random.pick(texts);
    const index = entries.findIndex(
      ([key]) => referenceKey(key, options) === referenceKey(text, options),
    );
    agree(
      [map.get(text), map.has(text), set.has(text)],
      [entries[index]?.[1], index >= 0, index >= 0],
      text,
    );
    if (random.below(3) === 0) {
      agree([map.delete(text), set.delete(text)], [index >= 0, index >= 0], text);
      if (index >= 0) entries.splice(index, 1);
    } else {
      map.set(text, value);
      set.add(text);
      if (index >= 0) entries[index][1] = value;
      else entries.push([text, value]);
    }
    agree(
      [[...map], [...set], map.size],
      [entries, entries.map(([key]) => key), entries.length],
      text,
    );
  }
});

describe('CaselessMap', () => {
  const streets = () =>
    new CaselessMap([
      ['Straße', 1],
      ['Weg', 2],
      ['STRASSE', 3],
    ]);

  test('is a Map to everything that takes one', () => {
    const map = streets();
    const plain = new Map([
      ['Straße', 3],
      ['Weg', 2],
    ]);
    expect(map).toBeInstanceOf(Map);
    expect(new Map(map)).toEqual(plain);
    expect(structuredClone(map)).toEqual(plain);
    expect(inspect(map)).toMatch(/^CaselessMap\(2\) (\[Map\] )?{ 'Straße' => 3, 'Weg' => 2 }$/);
    const visits = [];
    map.forEach(function (value, key, owner) {
      this.push([key, value, owner === map]);
    }, visits);
    expect(visits).toEqual([
      ['Straße', 3, true],
      ['Weg', 2, true],
    ]);
  });

  test('forgets spellings when it is cleared', () => {
    const map = streets();
    map.clear();
    expect([map.has('weg'), [...map.set('WEG', undefined)], map.has('weg')]).toEqual([
      false,
      [['WEG', undefined]],
      true,
    ]);
  });

  test('inserts only what is missing', () => {
    const map = streets();
    expect([map.getOrInsert('WEG', 9), map.getOrInsert('Pfad', 9)]).toEqual([2, 9]);
    expect(['PFAD', 'Allee'].map((key) => map.getOrInsertComputed(key, (given) => given))).toEqual([
      9,
      'Allee',
    ]);
    expect([...map.keys()]).toEqual(['Straße', 'Weg', 'Pfad', 'Allee']);
  });
});

describe('CaselessSet', () => {
  const ours = new CaselessSet(['É', 'ß'], { ignoreAccents: true });

  test('is a Set to everything that takes one', () => {
    expect(ours).toBeInstanceOf(Set);
    expect(inspect(ours)).toMatch(/^CaselessSet\(2\) (\[Set\] )?{ 'É', 'ß' }$/);
    const set = new CaselessSet(ours);
    set.clear();
    expect([...set.add('SS').entries()]).toEqual([['SS', 'SS']]);
  });

  test.each([
    ['union', ['É', 'ß', 'x']],
    ['intersection', ['É']],
    ['difference', ['ß']],
    ['symmetricDifference', ['ß', 'x']],
  ])('%s gives %j, under the same options', (method, expected) => {
    const result = ours[method](new Set(['e', 'x', 'X', 'È']));
    expect([...result]).toEqual(expected);
    expect(result.add('ñ').has('N')).toBe(true);
  });

  test.each([
    [['e', 'E', 'è'], false, true, false],
    [['SS', 'e', 'x'], true, false, false],
    [['x'], false, false, true],
    [[], false, true, true],
  ])('against %j: subset %j, superset %j, disjoint %j', (values, ...expected) => {
    const other = new Map(values.map((value) => [value, 0]));
    expect([ours.isSubsetOf(other), ours.isSupersetOf(other), ours.isDisjointFrom(other)]).toEqual(
      expected,
    );
  });
});

test("every method that the host's collections use to take or change a key is overridden", () => {
  const readOnly = ['size', 'entries', 'forEach', 'keys', 'values'];
  for (const type of [CaselessMap, CaselessSet]) {
    const host = type === CaselessMap ? Map.prototype : Set.prototype;
    const inherited = Object.getOwnPropertyNames(host).filter(
      (name) => name === 'size' || type.prototype[name] === host[name],
    );
    expect(inherited.sort()).toEqual(readOnly.sort());
  }
});

test.each([null, undefined, 7, Symbol('7'), ['7'], Object('7')])(
  'looking up %o is a miss',
  (key) => {
    const texts = ['7', 'null', 'undefined'];
    const [map, set] = [new CaselessMap(texts.map((text) => [text, 1])), new CaselessSet(texts)];
    expect([map.get(key), map.has(key), map.delete(key)]).toEqual([undefined, false, false]);
    expect([set.has(key), set.delete(key), map.size, set.size]).toEqual([false, false, 3, 3]);
  },
);

test.each([
  [() => new CaselessMap().set(1, 1), /^key must be a string/],
  [() => new CaselessMap().getOrInsertComputed(1, expect.unreachable), /^key must be a string/],
  [() => new CaselessMap({ a: 1 }), /^entries must be an array or another iterable/],
  [() => new CaselessMap(['ab']), /^each entry must be a \[key, value\] pair/],
  [() => new CaselessMap().getOrInsertComputed('a', 1), /^compute must be a function/],
  [() => new CaselessSet('abc'), /^values must be an array or another iterable/],
  [() => new CaselessSet([null]), /^value must be a string/],
  [() => new CaselessSet().union(['a']), /^other must be a set/],
  [() => new CaselessSet().union(new Set([1])), /^each value of other must be a string/],
  [() => new CaselessSet([], true), /^options must be an object/],
])('%s is a TypeError', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test('another CaselessSet is read under the options of the receiver, and is left as it was', () => {
  const [same, stricter] = [{ ignoreAccents: true }, {}].map(
    (options) => new CaselessSet(['É', 'x'], options),
  );
  const ours = new CaselessSet(['e', 'y'], { ignoreAccents: true });
  for (const other of [same, stricter]) {
    expect([...ours.intersection(other)]).toEqual(['e']);
    expect([...ours.symmetricDifference(other)]).toEqual(['y', 'x']);
    expect(ours.isDisjointFrom(other)).toBe(false);
    expect([...other]).toEqual(['É', 'x']);
  }
  expect(stricter.isDisjointFrom(ours)).toBe(true);
});
