import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
import { describe, expect, test } from 'vitest';

const search = (items, query, typos = true) => new SearchIndex(items, { typos }).search(query);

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
  ['teh matrix', 'The Matrix'],
  ['nwe york', 'New York'],
  ['sanfransisco', 'San Francisco'],
  ['newzeland', 'New Zealand'],
  ['the titanic', 'Titanic'],
  ['the up', 'Up'],
  ['top gun movie', 'Top Gun: Maverick'],
  ['titanc movie', 'Titanic'],
  ['new york city usa', 'New York City'],
  ['lord of war rings', 'The Lord of the Rings'],
  ['batteries', 'battery'],
  ['boxes', 'box'],
  ['wolves', 'wolf'],
  ['pyhton3', 'python3'],
  ['ipohne7', 'iphone7'],
  ['jonh jonh jonh jonh', 'John'],
])('%j finds %j, and only with the option', (query, text) => {
  expect(search([text], query)).toEqual([text]);
  expect(search([text], query, 'auto')).toEqual([text]);
  expect(new SearchIndex([text]).search(query)).toEqual([]);
});

test.each([
  ['jhn', 'John'],
  ['qiuck borwn jmup lzay', 'The quick brown foxes jump over lazy dogs'],
  ['pxrxs', 'Paris'],
  ['lxnxox', 'London'],
  ['2025', '2024'],
  ['pyhton2', 'python3'],
  ['python23', 'python32'],
  ['teh nwe', 'the new'],
  ['teh matrix', 'Theory'],
  ['the zzzz', 'The Matrix'],
  ['matrix zzzz qqqq', 'The Matrix'],
  ['atri zzzz', 'The Matrix'],
  ['fiel', 'profile'],
])('%j does not find %j', (query, text) => expect(search([text], query)).toEqual([]));

test.each([
  ['marble', ['Mars And Rye Bread Lose Eggs', 'enmarbled', 'marple', 'marples', 'warple']],
  ['frok', ['fork', 'frog', 'brok']],
  ['new yrok', ['New York', 'West New York']],
  ['teh matrix', ['The Matrix', 'Matrix']],
  ['new york city usa', ['New York City', 'New York']],
  ['titanic movie', ['Titanic', 'Raise the Titanic']],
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
  expect(marked('The Matrix', 'teh matrix dvd', 'auto')).toEqual(['The', 'Matrix']);
  expect(marked('San Francisco', 'sanfransisco', 'auto')).toEqual(['San Francisco']);
  expect(marked('A battery', 'batteries', 'auto')).toEqual(['battery']);
  expect(['Ted', 'Cruz', 'Uzbek'].map((text) => marked(text, 'tedcruz'))).toEqual([
    ['Ted'],
    ['Cruz'],
    [],
  ]);
});

test('a space may be missing between two fields', () => {
  const people = [
    { first: 'Ted', last: 'Danson' },
    { first: 'Ted', last: 'Cruz' },
  ];
  const index = new SearchIndex(people, { fields: ['first', 'last'], typos: 'auto' });
  for (const query of ['tedcruz', 'cruzted', 'tedcr'])
    expect(index.search(query)).toEqual([people[1]]);
});

test('a rare word counts for more than a common one, as the list is now', () => {
  const index = new SearchIndex(['Moon', 'Star', 'Moon River', 'Moon Tiger'], { typos: true });
  expect(index.search('moon star', { limit: 2 })).toEqual(['Star', 'Moon']);
  index.replace('Moon River', 'Star Trek');
  index.delete('Moon Tiger');
  expect(index.search('moon star', { limit: 2 })).toEqual(['Moon', 'Star']);
});

describe("'auto'", () => {
  const countries = ['France', 'Iraq', 'Iran', 'Tirana'];

  test('keeps every hit as typed, and no near spelling of a word that is there', () => {
    expect(search(countries, 'iran', 'auto')).toEqual(['Iran', 'Tirana']);
    expect(search(countries, 'iran')).toEqual(['Iran', 'Tirana', 'Iraq', 'France']);
  });

  test('keeps the forgiven hits that are about as likely as the best', () => {
    const names = ['Landen', 'Londonderry', 'London'];
    expect(search(names, 'londin', 'auto')).toEqual(['London', 'Londonderry']);
    expect(search(names, 'londin')).toEqual(['London', 'Londonderry', 'Landen']);
  });

  test('gives nothing rather than what is far-fetched', () => {
    expect(search(['Londonderry'], 'xonqon', 'auto')).toEqual([]);
    expect(search(['Londonderry'], 'xonqon')).toEqual(['Londonderry']);
  });
});
