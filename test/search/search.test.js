import {
  CaselessSearcher,
  caselessEndsWith,
  caselessEquals,
  caselessFind,
  caselessFindAll,
  caselessIncludes,
  caselessReplaceAll,
  caselessStartsWith,
  foldCase,
} from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceAffixes, referenceMatches } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import {
  ALL_MODES,
  alphabetFor,
  LANE_OFFSETS,
  REGULAR_ALPHABETS,
  spellTwice,
} from '../support/cases.ts';
import { Random } from '../support/random.ts';

const spans = (matches) => [...matches].map(({ start, end }) => [start, end]);

test.each([
  ['İ foo', 'FOO', {}, [[2, 5]]],
  ['Die Straße', 'STRASSE', {}, [[4, 10]]],
  ['ß', 's', {}, []],
  ['sßs', 'ss', {}, [[1, 2]]],
  [
    'aaaaa',
    'AA',
    {},
    [
      [0, 2],
      [2, 4],
    ],
  ],
  ['İstanbul', 'istanbul', {}, []],
  ['İstanbul', 'istanbul', { turkic: true }, [[0, 8]]],
  ['İstanbul', 'istanbul', { ignoreAccents: true }, [[0, 8]]],
  ['😀', '\ud83d', {}, []],
  ['😀', '\ude00', { from: 1 }, [[1, 2]]],
  ['abAB', 'ab', { from: 1 }, [[2, 4]]],
  ['abAB', 'ab', { to: 3 }, [[0, 2]]],
  [
    'a😀',
    '',
    {},
    [
      [0, 0],
      [1, 1],
      [3, 3],
    ],
  ],
  ['', '', {}, [[0, 0]]],
  ['cafe\u0301', 'E', {}, [[3, 4]]],
  ['cafe\u0301', 'E', { normalize: 'canonical' }, []],
  ['cafe\u0301', 'É', { normalize: 'canonical' }, [[3, 5]]],
  ['cafe\u0301!', 'E', { ignoreAccents: true }, [[3, 5]]],
  ['\u1100\u1161\u11a8', '가', { normalize: 'canonical' }, []],
  ['좋아ㅠㅠ', '좋아', { normalize: 'compatibility' }, [[0, 2]]],
  ['\u00ada\u00adb\u00ad', 'AB', { normalize: 'identifier' }, [[1, 4]]],
  ['e\u00ad\u0301', 'e', { normalize: 'identifier' }, []],
])('in %j, %j with %j is at %j', (text, needle, options, expected) => {
  expect(spans(caselessFindAll(text, needle, options))).toEqual(expected);
  const [start, end] = expected[0] ?? [];
  expect(caselessFind(text, needle, options)).toEqual(expected[0] && { start, end });
});

describe.each(ALL_MODES)('under %j, search agrees with brute force', (options) => {
  const alphabet = alphabetFor(options);

  const caseOf = (text, needle) => ({
    text,
    needle,
    matches: referenceMatches(text, needle, options),
    ...referenceAffixes(text, needle, options),
  });

  function check({ text, needle, matches, atStart, atEnd }) {
    const input = [text, needle];
    // The first call finds the needle unprepared, and the last prepared.
    agree(caselessIncludes(text, needle, options), matches.length > 0, input);
    agree([...caselessFindAll(text, needle, options)], matches, input);
    agree(caselessIncludes(text, needle, options), matches.length > 0, input);
    agree(caselessStartsWith(text, needle, options), atStart, input);
    agree(caselessEndsWith(text, needle, options), atEnd, input);
    // Under 'search', a match may be wider than its needle.
    for (const { start, end } of options.normalize === 'search' ? [] : matches)
      agree(caselessEquals(text.slice(start, end), needle, options), true, input);
    return matches.length;
  }

  /** A few groups only, so that near misses and overlaps are common. */
  const fewGroups = (random) => [0, 1, 2].map(() => random.pick(alphabet));

  test('on short text', () => {
    const random = new Random(8);
    let found = 0;
    for (let round = 0; round < 1200; round++) {
      const groups = fewGroups(random);
      const [text, needle] = [9, 4].map(
        (most) => spellTwice(random, groups, random.below(most))[0],
      );
      found += check(caseOf(text, needle));
    }
    expect(found).toBeGreaterThan(1000);
  });

  test('with a match at every lane, for short and long needles', () => {
    const random = new Random(9);
    const cases = LANE_OFFSETS.map((offset) => {
      const groups = [...fewGroups(random), ...random.pick(REGULAR_ALPHABETS)];
      const [needle, occurrence] = spellTwice(random, groups, random.pick([1, 2, 5, 40]));
      const filler = (count) =>
        spellTwice(random, offset % 2 ? groups : REGULAR_ALPHABETS[6], count)[0];
      return caseOf(filler(offset) + occurrence + filler(random.pick([0, 1, 60])), needle);
    });
    expect(cases.reduce((found, each) => found + check(each), 0)).toBeGreaterThan(150);
    // After so much text, one needle is looked for by its preimages.
    for (const { text, needle, matches } of cases) {
      const searcher = new CaselessSearcher(needle, options);
      searcher.includes('-'.repeat(20_000));
      const padded = `${text}${'\u2603'.repeat(400)}`;
      if (foldCase(needle, options) !== '')
        agree([...searcher.findAll(padded)], matches, [text, needle]);
    }
  });

  test('with a match across the end of each chunk', () => {
    const random = new Random(10);
    for (let round = 0; round < 12; round++) {
      const [needle, occurrence] = spellTwice(random, alphabet, 1 + random.below(6)).map(
        (text) => `<${text}>`,
      );
      const core = `-${occurrence}-`;
      const matches = referenceMatches(core, needle, options);
      const searcher = new CaselessSearcher(needle, options);
      const filler = random.pick(['-', 'ß', 'я']);
      // Each chunk starts a needle's length before the last one ended.
      for (const edge of [1024, 5120, 21_504]) {
        for (let offset = edge - 4 * needle.length - 12; offset <= edge; offset++) {
          const expected = matches.map(({ start, end }) => [start + offset, end + offset]);
          agree(
            spans(searcher.findAll(filler.repeat(offset) + core + filler.repeat(40))),
            expected,
            [core, needle, offset],
          );
        }
      }
    }
  });

  test('in a range, as in the slice', () => {
    const random = new Random(11);
    for (let round = 0; round < 200; round++) {
      const groups = fewGroups(random);
      const [text, needle] = [12, random.below(3)].map(
        (count) => spellTwice(random, groups, count)[0],
      );
      const from = random.below(text.length + 1);
      const to = from + random.below(text.length - from + 1);
      const expected = referenceMatches(text.slice(from, to), needle, options).map(
        ({ start, end }) => ({ start: start + from, end: end + from }),
      );
      agree([...caselessFindAll(text, needle, { ...options, from, to })], expected, [
        text,
        needle,
        from,
        to,
      ]);
      agree(caselessFind(text, needle, { ...options, from, to }), expected[0], [
        text,
        needle,
        from,
        to,
      ]);
    }
  });
});

// A search that went back to each candidate would need some 10^10 steps for these.
test.each([
  ['a near miss at every position', 'a'.repeat(400_000), `${'A'.repeat(100_000)}b`],
  ['hits that all end inside a character', 'ß'.repeat(400_000), 's'.repeat(100_001)],
])('%s is no match', (_, text, needle) => {
  expect(caselessFind(text, needle)).toBeUndefined();
  expect(caselessFind(text + needle.at(-1), needle)?.end).toBe(text.length + 1);
});

test('one searcher serves interleaved iterations', () => {
  const searcher = new CaselessSearcher('aab');
  const [first, second] = [searcher.findAll('AABaab'), searcher.findAll('aaAAB')];
  expect([
    first.next().value,
    second.next().value,
    searcher.includes('aa'),
    first.next().value,
  ]).toEqual([{ start: 0, end: 3 }, { start: 2, end: 5 }, false, { start: 3, end: 6 }]);
});

test('the matches are an iterator like any other', () => {
  const matches = caselessFindAll('aAaAa', 'a');
  const grandparent = (value) => Object.getPrototypeOf(Object.getPrototypeOf(value));
  expect(grandparent(matches)).toBe(grandparent([].values()));
  const [first, second] = matches;
  expect([first.start, second.start, matches.next()]).toEqual([
    0,
    1,
    { value: undefined, done: true },
  ]);
});

describe('caselessReplaceAll', () => {
  test('puts a string in literally', () => {
    expect(caselessReplaceAll('İ Straße STRASSE', 'strasse', '$&$1')).toBe('İ $&$1 $&$1');
    expect(caselessReplaceAll('a😀', '', '-')).toBe('-a-😀-');
    expect(caselessReplaceAll('abc', 'x', '-')).toBe('abc');
    expect(caselessReplaceAll('aB'.repeat(3000), 'b', '')).toBe('a'.repeat(3000));
  });

  test('gives a function the matched text and its place, to do with as it likes', () => {
    const describeMatch = (matched, match) => `${matched}@${match.start++}-${match.end++}`;
    expect(caselessReplaceAll('ß, SS', 'ss', describeMatch)).toBe('ß@0-1, SS@3-5');
  });
});

test.each([
  [() => caselessFind(1, 'a'), TypeError, /^text must be a string/],
  [() => caselessFindAll('a', /a/), TypeError, /^needle must be a string/],
  [
    () => caselessFindAll('a', 'a', { from: 2 }),
    RangeError,
    /^options.from must be an integer from 0 to 1/,
  ],
  [() => caselessFind('ab', 'a', { from: -1 }), RangeError, /^options.from/],
  [() => caselessFind('ab', 'a', { from: 2, to: 1 }), RangeError, /^options.to/],
  [() => caselessFind('ab', 'a', { to: Number.NaN }), RangeError, /^options.to/],
  [() => caselessFind('ab', 'a', { from: '1' }), TypeError, /^options.from must be a number/],
  [() => caselessFind('ab', 'a', 1), TypeError, /^options must be an object/],
  [() => new CaselessSearcher('a').find('ab', 1), TypeError, /^options must be an object/],
  [() => caselessStartsWith('a'), TypeError, /^needle/],
  [() => caselessEndsWith(null, 'a'), TypeError, /^text/],
  [() => caselessReplaceAll('a', 'b'), TypeError, /^replacement must be a string or a function/],
  [() => caselessReplaceAll('a', 'a', () => 1), TypeError, /^the result of replacement/],
])('%s throws', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
