import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
import { expect, test } from 'vitest';

const search = (items, query) => new SearchIndex(items, { typos: true }).search(query);

test.each([
  ['jonh', 'John'],
  ['ohn smyth', 'John Smith'],
  ['xohn', 'John'],
  ['quick borwn foxes jmup over lzay', 'The quick brown foxes jump over lazy dogs'],
  ['joohn', 'Johnson'],
  ['lodnno', 'London'],
  ['acomodation', 'accommodation'],
  ['fiel', 'readFileSync'],
  ['muellre', 'Müller'],
  ['мсоква', 'Москва'],
  ['서올', '서울'],
  ['𞤢𞤤𞤣𞤥', '𞤀𞤁𞤂𞤃'],
  ['donaudampfschiffahrtsgesellschaftskapitan', 'Donaudampfschifffahrtsgesellschaftskapitän'],
])('%j finds %j, and only with the option', (query, text) => {
  expect(search([text], query)).toEqual([text]);
  expect(new SearchIndex([text]).search(query)).toEqual([]);
});

test.each([
  ['jhn', 'John'],
  ['qiuck borwn jmup lzay', 'The quick brown foxes jump over lazy dogs'],
  ['pxrxs', 'Paris'],
  ['lxnxox', 'London'],
  ['2025', '2024'],
  ['ipohne7', 'iphone7'],
  ['fiel', 'profile'],
])('%j does not find %j', (query, text) => expect(search([text], query)).toEqual([]));

test.each([
  ['marble', ['enmarbled', 'Mars And Rye Bread Lose Eggs', 'marple', 'marples', 'warple']],
  ['frok', ['fork', 'frog', 'brok']],
  ['new yrok', ['New York', 'West New York']],
])('the order for %j', (query, expected) => {
  expect(search(expected, query)).toEqual(expected);
  expect(search(expected.toReversed(), query)).toEqual(expected);
});

test('what is marked is the start of the nearest words, unless the word is there as typed', () => {
  const marked = (text, query, typos = true) =>
    highlightRanges(text, query, { typos }).map(({ start, end }) => text.slice(start, end));
  expect(marked('Jo Müllerstraße', 'mülelr')).toEqual(['Müller']);
  expect(marked('forks, fork', 'frok')).toEqual(['fork']);
  expect(marked('fork, frok', 'frok')).toEqual(['frok']);
  expect(marked('fork', 'frok', false)).toEqual([]);
});
