import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
import { expect, test } from 'vitest';

const index = new SearchIndex(['a']);
const build = (items, fields) => () => new SearchIndex(items, { fields });

test.each([
  [
    () => new SearchIndex('abc'),
    'items must be an array or another iterable object, but got "abc"',
  ],
  [() => new SearchIndex([], ['name']), 'options must be an object, but got an array'],
  [build(['a', {}]), 'items[1] must be a string, unless options.fields is given'],
  [build([], 'name'), 'options.fields must be an array of names or a function'],
  [build([], ['name', null]), 'options.fields[1] must be the name of a property'],
  [build([{}, null], ['name']), 'items[1] must be an object, but got null'],
  [build([{}, { id: 7 }], ['name', 'id']), 'items[1].id must be a string, an array of strings,'],
  [build([{ tags: ['a', 7] }], ['tags']), 'items[0].tags[1] must be a string, but got 7'],
  [build(['a'], (item) => item), 'options.fields(items[0]) must be an array, but got "a"'],
  [build(['a', 7], (item) => ['', item]), 'options.fields(items[1])[1] must be a string,'],
  [() => index.search(), 'query must be a string, but got undefined'],
  [() => index.search('a', 10), 'options must be an object, but got 10'],
  [() => index.search('', { limit: '10' }), 'options.limit must be a number, but got "10"'],
  [() => index.search('', { filter: true }), 'options.filter must be a function, but got true'],
  [() => index.add(7), 'items[0] must be a string, unless options.fields is given'],
  [() => new SearchIndex([], { typos: 1 }), "options.typos must be a boolean or 'auto', but got 1"],
  [() => highlightRanges('a', 'a', { typos: 'yes' }), 'options.typos must be a boolean'],
  [() => highlightRanges(null, 'a'), 'text must be a string, but got null'],
  [() => highlightRanges('a', ['a']), 'query must be a string, but got an array'],
])('TypeError %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});

test.each([
  [build([], []), 'options.fields must be one name or more'],
  ...[-1, 1.5, Number.NaN].map((limit) => [() => index.search('a', { limit }), 'options.limit']),
  [() => index.search('a'.repeat(1001)), 'query must be at most 1000 code units long'],
  [() => highlightRanges('a', 'a '.repeat(5000)), 'query must be at most 1000 code units long'],
])('RangeError %#', (call, message) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(message);
});

test('any iterable will do, and so will none of it', () => {
  expect(new SearchIndex(new Set(['ab', 'b']).values()).search('b')).toEqual(['b', 'ab']);
  expect(new SearchIndex([]).search('a')).toEqual([]);
  expect(new SearchIndex(['', '']).search('a')).toEqual([]);
  expect(new SearchIndex(new Map([[1, 'a']]), { fields: [1] }).search('a')).toEqual([[1, 'a']]);
});

test('a limit may be undefined or infinite', () => {
  for (const limit of [undefined, Infinity]) expect(index.search('a', { limit })).toEqual(['a']);
});

test('the index is a snapshot, which gives the items themselves', () => {
  const item = { name: 'old' };
  const items = [item, item];
  const snapshot = new SearchIndex(items, { fields: ['name'] });
  item.name = 'new';
  items.length = 0;
  snapshot.search('').length = 0;
  expect(snapshot.search('new')).toEqual([]);
  expect(snapshot.search('old').map((hit) => hit === item)).toEqual([true, true]);
});

test('no text is left for RegExp.input to show', () => {
  highlightRanges('secret Müller', 'secret mü-');
  expect(RegExp.input).not.toMatch(/secret/);
});

test('only the accents on the first 32 letters of a word break ties', () => {
  const texts = [31, 32, 40].map((count) => 'á'.repeat(count).padEnd(40, 'a'));
  expect(new SearchIndex(texts).search(texts[2])).toEqual([texts[1], texts[2], texts[0]]);
});

test('the ten longest words of a query count', () => {
  const words = Array.from({ length: 11 }, (_, at) => 'abcdefghijk'[at].repeat(at + 1));
  const texts = [0, 1].map((dropped) => words.toSpliced(dropped, 1).join(' '));
  expect(new SearchIndex(texts).search(words.join(' '))).toEqual([texts[0]]);
});

test.each(['nmae', 'nam', 'Name', 'names', 'firstname', 'first_name'])(
  'the field %j is misspelt',
  (name) => {
    const items = [{ id: 'a' }, { id: 'b', name: 'Ann', firstName: ['A'] }];
    const message = `options.fields[1] is "${name}", which no item has`;
    expect(build(items, ['id', name])).toThrow(RangeError);
    expect(build(items, ['id', name])).toThrow(message);
    expect(() => new SearchIndex([], { fields: ['id', name] }).add(...items)).toThrow(message);
  },
);

test.each([
  [['name', 'nickname']],
  [['nickname']],
  [['name', 'names']],
  [['line2']],
  [['ratings']],
  [['title', 'ids']],
])('one of the fields %j is optional', (fields) => {
  const index = new SearchIndex([{ id: 'a', name: 'Ann', line1: 'x', rating: 5 }], { fields });
  const item = { [fields.at(-1)]: 'Bo' };
  index.add(item);
  expect(index.search('bo')).toEqual([item]);
});
