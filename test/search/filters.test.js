// Forces each way of passing over text, and each change from one to another.

import '../support/source.js';
import { CaselessSearcher, caselessFindAll } from 'icu-strings';
import { describe, expect, test, vi } from 'vitest';
import { hasKernels } from '../../lib/backend/tiers.ts';
import { tableFor } from '../../lib/keys/options.ts';
import { learnPreimages } from '../../lib/keys/preimages.ts';
import { Matcher } from '../../lib/search/matcher/matcher.ts';
import { Scan } from '../../lib/search/matcher/scan.ts';
import { keysOf, rulesOf } from '../../lib/search/options.ts';
import { Matches } from '../../lib/search/texts/matches.ts';
import { findIn } from '../../lib/search/texts/whole.ts';
import { referenceMatches } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { ALL_MODES, REGULAR_ALPHABETS, spellTwice } from '../support/cases.ts';
import { Random } from '../support/random.ts';
import { fewGroups, textAndNeedles } from '../support/searches.ts';
import { udhrText } from '../support/udhr.ts';

function matcherFor(needle, options) {
  const table = tableFor(options);
  return new Matcher(keysOf(needle, table), table, rulesOf(options));
}

/** The filters that a new matcher chooses for a short and a long text, before and after much use. */
function filtersOf({ filters }) {
  while (!learnPreimages());
  const chosen = [1, 1000, 100_000, 1].map((length) => filters.forString(length));
  return chosen.filter((filter, index) => chosen.indexOf(filter) === index);
}

function findAll(text, matcher, filter) {
  return [...new Matches(new Scan(matcher, { text, isLast: true, words: undefined }, filter), 0)];
}

const NO_FILTER = { next: (_, from) => from, end: 0 };

describe.each(ALL_MODES)('under %j', (options) => {
  test('each filter, and any mixture of them, agrees with brute force', () => {
    const random = new Random(20);
    let found = 0;
    for (let round = 0; round < 240; round++) {
      const groups = fewGroups(random, options);
      const [core, needles] = textAndNeedles(random, groups, 24);
      // The filters look only for the start of a long key.
      const [long, occurrence] = spellTwice(random, groups, 40);
      const filler = spellTwice(random, random.pick(REGULAR_ALPHABETS), random.pick([0, 50]))[0];
      const [text, first] =
        round % 8 ? [filler + core, needles[0]] : [core + occurrence + core, long];
      const needle = round % 3 ? first : [first, ...needles];
      if (matcherFor(needle, options).onlyKey === '') continue;

      const expected = referenceMatches(text, needle, options);
      const matcher = matcherFor(needle, options);
      for (const filter of [NO_FILTER, ...filtersOf(matcher)]) {
        agree(findAll(text, matcher, filter), expected, [text, needle, filter.constructor.name]);
      }
      const all = filtersOf(matcherFor(needle, options));
      const mixture = {
        next(...place) {
          const filter = random.pick(all);
          const start = filter.next(...place);
          this.end = filter.end;
          return start;
        },
      };
      agree(findAll(text, matcher, mixture), expected, [text, needle]);
      found += expected.length;
    }
    expect(found).toBeGreaterThan(300);
  });

  test.each(['eng', 'rus', 'hin', 'kor', 'fuf_adlm'])(
    'each passes over nearly all of %s',
    (code) => {
      const prose = udhrText(code).slice(0, 6000).toWellFormed();
      const text = `${prose} Zaragoza ${prose}`;
      for (const needle of ['ZARAGOZA', ['ZARAGOZA', 'qxq', 'Ulaanbaatar']]) {
        for (const filter of filtersOf(matcherFor(needle, options))) {
          let read = 0;
          for (
            let at = filter.next(text, 0);
            at < text.length;
            at = filter.next(text, filter.end)
          ) {
            read += filter.end - at;
          }
          expect(read, filter.constructor.name).toBeGreaterThan(0);
          expect(read, filter.constructor.name).toBeLessThan(text.length / 20);
        }
      }
    },
  );

  test('a needle is never the syntax of a pattern', () => {
    for (const needle of '. \\ ] ^a a-z (?: [^] $& \\u0041 \n| .*'.split(' ')) {
      const [text, matcher] = [`az A ${needle} b`, matcherFor(needle, options)];
      const expected = referenceMatches(text, needle, options);
      for (const filter of filtersOf(matcher))
        agree(findAll(text, matcher, filter), expected, needle);
    }
  });
});

describe.runIf(hasKernels)('with the kernels', () => {
  const CASES = [
    ['needle', {}],
    ['ПОИСКОВИК', {}],
    [['needle', 'qxq'], {}],
    ['needle', { normalize: 'search' }],
  ];

  /** How many calls to the kernels `search` makes, and how many units or bytes it has them fold. */
  function workOf(options, search) {
    const { kernels } = tableFor(options);
    const [finds, skips] = ['findCandidates', 'skipBytes'].map((name) => vi.spyOn(kernels, name));
    search();
    const folds = finds.mock.calls.filter(([, , , , ignored]) => ignored === undefined);
    const calls = finds.mock.calls.length + skips.mock.calls.length;
    vi.restoreAllMocks();
    return { calls, folded: folds.reduce((sum, [chunk]) => sum + chunk.length, 0) };
  }

  test.each(CASES)('%j costs no call for a row, and few for a long text', (needle, options) => {
    const matcher = matcherFor(needle, options);
    const prose = udhrText('rus').repeat(10);
    expect(workOf(options, () => findIn(matcher, prose.slice(0, 24))).calls).toBe(0);
    for (const text of [prose, Buffer.from(prose)]) {
      const { calls, folded } = workOf(options, () => findIn(matcher, text));
      expect(calls).toBeGreaterThan(0);
      expect(calls).toBeLessThan(text.length / 4000);
      expect(folded).toBeLessThan(1.05 * text.length);
    }
  });

  test('no text is folded for a needle that is used much', () => {
    const matcher = matcherFor('поисковик', {});
    const prose = udhrText('rus');
    for (let count = 0; count < 2000; count++) findIn(matcher, prose.slice(0, 24));
    for (const text of [prose, Buffer.from(prose)]) {
      expect(workOf({}, () => findIn(matcher, text)).folded).toBe(0);
    }
  });

  test('a hit in UTF-8 is exact, in any script', () => {
    const matcher = matcherFor('ПОИСКОВИК', {});
    const bytes = Buffer.from(`${'я'.repeat(9000)}Поисковик${'я'.repeat(100)}`);
    while (!learnPreimages());
    const filter = matcher.filters.forBytes(bytes.length, true);
    expect([filter.next(bytes, 0), filter.end]).toEqual([18_000, 18_001]);
  });

  // Tables of a fixed size would fill up, and stop at one place in every few dozen.
  test('a list of any length stops at little else than its matches', () => {
    const random = new Random(22);
    const word = () => random.text([...'abcdefghijklmnopqrstuvwxyz'], 9);
    const text = Array.from({ length: 20_000 }, word).join(' ');
    const filter = matcherFor(Array.from({ length: 200_000 }, word), {}).filters.forString(
      text.length,
    );
    let stops = 0;
    for (let at = filter.next(text, 0); at < text.length; at = filter.next(text, filter.end))
      stops++;
    expect(stops).toBeLessThan(text.length / 1000);
  });
});

test.each([{}, { ignoreAccents: true }, { normalize: 'search' }])(
  'under %j, the answers stay the same as a needle is used more and meets new scripts',
  (options) => {
    const texts = ['deu_1901', 'ell_polytonic', 'vie', 'hin', 'kor', 'fuf_adlm'].map((code) =>
      udhrText(code).slice(1000, 1400),
    );
    for (const home of texts) {
      const needle = [...home].slice(50, 54).join('').toUpperCase();
      const searcher = new CaselessSearcher(needle, options);
      const rows = texts
        .flatMap((text) => text.match(/.{50}/gu))
        .map((row, index) => (index % 5 ? row : row + needle));
      const expected = rows.map((row) => referenceMatches(row, needle, options));
      for (let round = 0; round < 60; round++) {
        agree(
          rows.map((row) => [...searcher.findAll(row)]),
          expected,
          [needle, round],
        );
      }
    }
  },
);

// A pattern that could backtrack without bound would need some 10^10 steps for these.
test.each([
  ['expansions that overlap', 'ß'.repeat(100_000), `${'s'.repeat(31)}x`, {}],
  ['a near miss at every position', 'a'.repeat(400_000), `${'A'.repeat(31)}b`, {}],
  [
    'runs of marks',
    `a${'\u0301'.repeat(999)}`.repeat(100),
    'aaaaaaaaaaab',
    { ignoreAccents: true },
  ],
  ['one run of spaces', `a${' '.repeat(200_000)}`, ' a a', { normalize: 'search' }],
])('each filter stays linear on %s', (_, text, needle, options) => {
  const matcher = matcherFor(needle, options);
  for (const filter of filtersOf(matcher)) expect(findAll(text, matcher, filter)).toEqual([]);
});

test('needles and options that alternate, more of them than are kept, do not get mixed up', () => {
  const random = new Random(21);
  const text = 'Straße straße STRASSE strässe Strasse-1 strabe';
  const needles = Array.from({ length: 12 }, (_, index) =>
    `stra${'sßb'[index % 3]}se-1`.slice(0, 5 + (index >> 1)),
  );
  const choices = [undefined, { wholeWord: true }, { folding: 'simple' }, { ignoreAccents: true }];
  const cases = needles.flatMap((needle) =>
    choices.map((options) => [needle, options, referenceMatches(text, needle, options)]),
  );
  for (let round = 0; round < 20_000; round++) {
    const [needle, options, expected] = cases[random.below(round % 2 ? 3 : cases.length)];
    agree([...caselessFindAll(text, needle, options)], expected, [needle, options]);
  }
});
