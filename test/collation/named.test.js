import { readFileSync } from 'node:fs';
import { collation } from 'icu-strings/collation';
import { describe, expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { formatRanking, NAMES, RECORDED_TEXTS, rankingBy, storableUnder } from './samples.ts';

describe.each(NAMES)('%s', (name) => {
  const { compare, equals, key, sort } = collation(name);
  const texts = storableUnder(name, RECORDED_TEXTS);
  // test/oracles/servers writes these from the servers' answers, and checks them.
  const recorded = readFileSync(`test/collation/recorded/${name}.txt`, 'utf8');

  test('sorts as its server did', () => {
    expect(formatRanking(rankingBy({ sort, equals }, texts))).toBe(recorded);
  });

  test('compares and keys texts near and far as its server did', () => {
    let rank = 0;
    const ranked = Array.from(recorded.matchAll(/([<=])(\d+)/g), ([, relation, index]) => ({
      text: texts[index],
      rank: relation === '<' ? ++rank : rank,
    }));
    for (const [at, a] of ranked.entries()) {
      for (const b of [1, 2, 5, 333].map((step) => ranked[(at + step) % ranked.length])) {
        agree(compare(a.text, b.text), Math.sign(a.rank - b.rank), [a, b]);
        agree(compare(b.text, a.text), Math.sign(b.rank - a.rank), [b, a]);
        agree(key(a.text) === key(b.text), a.rank === b.rank, [a, b]);
      }
    }
  });

  test('reads a long text as it reads its parts', () => {
    const part = 'Straße l· 각😀и\u0306\ud800 x';
    const long = part.repeat(2000);
    expect(key(long)).toBe(key(part).repeat(2000));
    expect([compare(`${long}a`, `${long}b`), compare(long, long)]).toEqual([-1, 0]);
  });

  test('is found in any letter case', () => {
    expect(collation(name.toUpperCase())).toBe(collation(name));
    expect(collation(name.toLowerCase())).toBe(collation(name));
  });
});

test('each server has its own rule for trailing spaces', () => {
  const texts = ['a b', 'a ', 'a', 'a \t', 'a\t'];
  expect(collation('BINARY').sort(texts)).toEqual(['a', 'a\t', 'a ', 'a \t', 'a b']);
  expect(collation('RTRIM').sort(texts)).toEqual(['a ', 'a', 'a\t', 'a \t', 'a b']);
  expect(collation('utf8mb4_bin').sort(texts)).toEqual(['a\t', 'a \t', 'a ', 'a', 'a b']);
});

test('sort takes any iterable, leaves it as it was, and calls `by` once for each item', () => {
  const { sort } = collation('NOCASE');
  const items = Object.freeze([{ name: 'b' }, { name: 'A' }, { name: 'a' }]);
  const calls = [];
  const by = (...args) => calls.push(args) && args[0].name;
  expect(sort(items, by)).toEqual([items[1], items[2], items[0]]);
  expect(calls).toEqual(items.map((item) => [item]));
  expect([sort(new Set(['b', 'A'])), sort([])]).toEqual([['A', 'b'], []]);
});

test('an unknown name is a RangeError that lists the names', () => {
  for (const name of ['utf8mb4_0900_as_cs', '', 'constructor']) {
    expect(() => collation(name)).toThrow(RangeError);
    expect(() => collation(name)).toThrow(NAMES.map((known) => `'${known}'`).join(', '));
  }
});

const binary = collation('BINARY');
const english = collation(new Intl.Collator('en'));

test.each([
  [() => collation(), /^collation must be a name or an Intl.Collator/],
  [() => collation({ compare: () => 0 }), /^collation must be a name or an Intl.Collator/],
  [() => collation(Object.create(Intl.Collator.prototype)), /^collation must be a name/],
  [() => binary.key(1), /^text must be a string/],
  [() => binary.equals(null, ''), /^a must be a string/],
  [() => binary.compare('', 1), /^b must be a string/],
  [() => english.equals(1, '1'), /^a must be a string/],
  [() => english.compare(''), /^b must be a string/],
  [() => binary.sort('ab'), /^strings must be an array or another iterable/],
  [() => english.sort(['a', undefined]), /^strings\[1\] must be a string/],
  [() => binary.sort([], 'name'), /^by must be a function/],
  [() => english.sort([{}], (item) => item.name), /^by\(items\[0\]\) must be a string/],
])('%s is a TypeError', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
