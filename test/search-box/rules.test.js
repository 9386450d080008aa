// The rules of docs/search-box.md, one example at a time.

import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
import { describe, expect, test } from 'vitest';
import { chinesePairs, EQUAL_LETTERS } from '../reference/search-box.ts';
import { agree } from '../support/agree.ts';

const search = (items, query, options) => new SearchIndex(items, options).search(query);
const finds = (query, text) => search([text], query).length === 1;

describe('words', () => {
  const stopMotion = ['stopmotion', 'stop motion', 'stop-motion'];

  test.each([
    ['smi joh', 'John Smith'],
    ['apple ', 'green apple'],
    ...stopMotion.flatMap((query) => stopMotion.map((text) => [query, text])),
    ...['obrien', "o'brien", 'o`brien', 'o´brien', 'brien'].map((query) => [query, 'O’Brien']),
    ...['newyork', 'ork', 'york '].map((query) => [query, 'New York']),
    ['ewy', 'Lewy'],
    ['aab', 'a a a b'],
    ['c++', 'Modern C++'],
    ['한', '하나'],
    ['𞤢𞤣', '𞤀𞤁𞤂'],
    ['strasse', 'Haupt\u00adstraße'],
    ...['mueller', 'muller', 'MÜLLER'].map((query) => [query, 'Müller']),
    ['mueller', 'Mu\u0308ller'],
    ['müller', 'Mueller'],
    ['aarhus tromsoe', 'Tromsø–Århus'],
    ['ålborg', 'Aalborg'],
    ['😀', '\ud83d\u00ad\ude00'],
    ['aa', 'a\u0001\u030a'],
    ['ẚ\u0308 b', 'b a'],
    ['koeln dusseldorf', 'Düsseldorf, Köln'],
    ['台湾', '臺灣'],
    ['頭髮', '头发'],
    ['gence', 'Gəncə'],
    ['казакстан', 'Қазақстан'],
    ['北京朝阳', '北京市朝阳区'],
    ['빨간하트', '빨간색 하트'],
    ['iphone手机', 'iPhone 15 手机壳'],
    ...['14155550132', '+14155550132', '5550', '1555', '+'].map((query) => [
      query,
      '+1 415 555 0132',
    ]),
    ['+14155550132', '1 (415) 555-0132'],
    ['c++', 'C++11'],
    ['salt and pepper', 'Salt & Pepper'],
    ['salt & pepper', 'Salt and Pepper'],
    ['muller and sohne', 'Müller&Söhne'],
    ['vsc', 'Visual Studio Code'],
    ['rfs', 'readFileSync'],
    ['adfi', 'readFileSync'],
    ['ㅅㅇ', '서울'],
  ])('%j finds %j', (query, text) => expect(finds(query, text)).toBe(true));

  test.each([
    ['smi joh', 'John Jones'],
    ['ewy', 'New York'],
    ['ne wy', 'New York'],
    ['blue', 'blur'],
    ['blur', 'blue'],
    ['muller', 'Mueller'],
    ['joenkoping', 'Jönköping'],
    ['c++', 'C'],
    ['jonh', 'John'],
    ['北区', '北京市朝阳区'],
    ['北京区', '北京市朝阳区'],
    ['北京北', '北京'],
    ['vc', 'Visual Studio Code'],
    ['145', '+1 415 555 0132'],
    ['\ud83d', '😀'],
    ['\ude00', '😀'],
  ])('%j does not find %j', (query, text) => expect(finds(query, text)).toBe(false));

  test('the letters of each set, and of each of CLDR’s pairs, find each other', () => {
    const sets = [...EQUAL_LETTERS.map((set) => [...set.toUpperCase()]), ...chinesePairs()];
    expect(sets.length).toBeGreaterThan(2500);
    for (const set of sets) {
      const index = new SearchIndex([...set, '龘']);
      for (const query of set) agree(index.search(query).length, set.length, [set, query]);
    }
  });

  test('may be in different fields, but do not run on from one to the next', () => {
    const john = { first: 'John', last: 'Smith', tags: ['red', 'fox'] };
    const index = new SearchIndex([john], { fields: ['first', 'last', 'tags'] });
    expect(index.search('fox smi joh red')).toEqual([john]);
    expect(index.search('johnsmith')).toEqual([]);
    expect(index.search('redfox')).toEqual([]);
  });

  test.each(['', ' ', '-, ', '\u200b', '\u0301'])('%j has none, and gives every item', (query) => {
    expect(search(['b', '', 'a'], query)).toEqual(['b', '', 'a']);
    expect(new SearchIndex(['b', '', 'a']).search(query, { limit: 2 })).toEqual(['b', '']);
  });
});

describe('the order', () => {
  test.each([
    ['york', [' York', 'Yorkshire', 'New York', 'Newyork']],
    ['york ', [' York', 'New York', 'Yorkshire', 'Newyork']],
    ['new york', ['New  York', 'New-York', 'York, New', 'Renew York']],
    ['mueller', ['Müller', 'Muellers', 'Jo Müller']],
    ['new york', ['Flights to New York', 'York Road, New Haven']],
    ['node/config', ['src/node/config.ts', 'src/config/old/node.ts']],
    ['bora bora', ['Bora Bora', 'Bora']],
    ['smith john', ['John Smith', 'John Paul Smith']],
    ['new york', ['New Haven to New York', 'New Haven to York']],
    ['us', ['United States', 'museum']],
    ['ㅅㅇ', ['서울', '옷을']],
    ['má', ['má hồng', 'ma', 'ma túy']],
    ['bò', ['bò rừng', 'bờ', 'bơ']],
    ['bông', ['cây bông', 'bốn giờ']],
    ['mưa', ['mưa', 'mửa']],
    ['물', ['물', '물고기', '무릎']],
    ['aspirin 25', ['Aspirin 25 mg', 'Aspirin 250 mg', 'Aspirin 2.5 mg']],
    ['java', ['Intro to Java', 'Intro to JavaScript']],
    ['unitedstates', ['United States', 'United States Minor Islands']],
    ['3', ['Room 3', '300 Main St', 'Room 300']],
    ['10.0.1.2', ['10.0.1.2:80', '10.0.1.25']],
    [':)', ['smile :)', 'frown :(']],
    ['file', ['a file', 'readFileSync', 'profile']],
    ['tshirt', ['T-shirt', 'Sweatshirt']],
    ['salt & pepper', ['Salt & Pepper', 'Salt and Pepper', 'Pepper, salt']],
    ['北京朝阳', ['北京朝阳', '中国北京朝阳区', '北京市朝阳区']],
    [
      'vsc',
      ['Visual Studio Code', 'Visual Studio Code Insiders', 'My Very Small Cat', 'devscripts'],
    ],
    ['c#', ['C# basics', 'Learn C#', 'Cobol', 'Learn C']],
    ['.net', ['The .NET book', 'The net']],
    ["o'b", ['O’Brien', 'Obama']],
    ['saint-e', ['Saint-Étienne', 'Saint Eloi']],
    ['viêt', ['Việt Nam', 'Viet Nam']],
    ['łod', ['Łódź', 'Lodi']],
    ['müller', ['Müller', 'Mueller']],
    ['髮', ['髮型', '發展']],
    ['қа', ['Қала', 'Кала']],
  ])('for %j is %j, from either order of the list', (query, best) => {
    expect(search(best, query)).toEqual(best);
    expect(search(best.toReversed(), query)).toEqual(best);
  });

  test.each([
    ['ma', ['má hồng', 'ma túy']],
    ['하', ['하나', '한국']],
    ['ラ', ['らく', 'ラーメン']],
    ['strauß', ['Strauss', 'Strauß']],
  ])('for %j, which has no accents, is that of the list', (query, items) => {
    expect(search(items, query)).toEqual(items);
    expect(search(items.toReversed(), query)).toEqual(items.toReversed());
  });

  test.each([
    ['python', ['python3', 'python-tools', 'tools for python']],
    ['postgres', ['postgresql', 'postgres-decoderbufs', 'check-postgres']],
    ['apache', ['apache2', 'apache-users', 'fusiondirectory-apache']],
    ['sqlite', ['sqlite3', 'sqlite-utils', 'php-sqlite']],
  ])('stays the same while %j is finished', (word, best) => {
    const items = [best[2], best[0], best[1]];
    for (let end = 3; end <= word.length; end++)
      expect(search(items, word.slice(0, end))).toEqual(best);
  });

  test.each([
    ['badger', ['badgers', 'x'], ['x', 'badger']],
    ['badger ', ['x', 'badger'], ['badgers', 'x']],
    ['ann lee', ['Ann', 'Lee'], ['Anna', 'Leeds']],
    ['australia', ['flag of Australia'], ['koala', ['australia']]],
    ['bò', [['con bò rừng', 'bò rừng']], [['bơ', 'con bò']]],
    ['王伟', ['王', '伟'], ['伟', '王']],
    ['이준', ['이', '준'], ['김', '이준']],
    ['山田太郎', ['山田', '太郎'], ['小山田', '太郎']],
    ['fox', ['foxes', 'x'], ['x', 'foxes']],
    ['fóx', ['x', 'fóxes'], ['foxes', 'x']],
    ['fox', [['x', 'y', 'foxes']], [null, 'foxes']],
    ['red fox', ['fox red', 'x'], ['red', 'fox']],
    ['red fox', ['red', 'fox'], ['x', 'fox red']],
  ])('for %j has the fields %j before %j', (query, better, worse) => {
    expect(search([worse, better], query, { fields: (row) => row })).toEqual([better, worse]);
  });
});

test.each([
  ['John Smith', 'smi joh jones', '[Joh]n [Smi]th'],
  ['Anna Hannah Ann', 'an', '[An]na Hannah [An]n'],
  ['Hannah banana', 'an', 'H[an]nah b[anan]a'],
  ['a stop-motion film', 'stopmotion', 'a [stop-motion] film'],
  ['stop motion', 'stop-motion', '[stop] [motion]'],
  ['stopmotion', 'motion stop', '[stopmotion]'],
  ['İzmir İstanbul Café', 'cafe', 'İzmir İstanbul [Café]'],
  ['Müller, Mueller', 'muel', '[Mül]ler, [Muel]ler'],
  ['Maße', 'mas', '[Maß]e'],
  ['Cafe\u0301s', 'cafe', '[Cafe\u0301]s'],
  ['\u200bco\u00adop\u200b', 'coop', '\u200b[co\u00adop]\u200b'],
  ['किताब', 'क', '[कि]ताब'],
  ['하나요', '한', '[하나]요'],
  ['😀 臺灣', '湾', '😀 臺[灣]'],
  ['😀 x\ude00 \ud83d', '\ude00 \ud83d', '😀 x[\ude00] [\ud83d]'],
  ['a-b', ' - ', 'a-b'],
  ['', 'a', ''],
  ['北京市朝阳区', '北京朝阳', '[北京]市[朝阳]区'],
  ['王', '王伟', '[王]'],
  ['profile readFile', 'file', 'profile read[File]'],
  ['+1 415 555 0132', '1555', '+1 4[15 55]5 0132'],
  ['Salt & Pepper', 'salt and', '[Salt] [&] Pepper'],
  ['Visual Studio Code', 'vsc', '[V]isual [S]tudio [C]ode'],
  ['서울시', 'ㅅㅇ', '[서울]시'],
])('highlightRanges of %j for %j', (text, query, expected) => {
  const marked = highlightRanges(text, query).reduceRight(
    (rest, { start, end }) =>
      `${rest.slice(0, start)}[${rest.slice(start, end)}]${rest.slice(end)}`,
    text,
  );
  expect(marked).toBe(expected);
});
