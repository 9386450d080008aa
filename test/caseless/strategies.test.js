// Forces each way of passing over text, and each change from one to another.

import '../support/source.js';
import { CaselessSearcher, caselessFindAll } from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { backend } from '../../lib/backend/index.ts';
import { keyOf } from '../../lib/keys/key.ts';
import { tableFor } from '../../lib/keys/options.ts';
import { Needle } from '../../lib/search/matchers/needle.ts';
import { SkipChooser } from '../../lib/search/skips/chooser.ts';
import { KernelSkip } from '../../lib/search/skips/kernels.ts';
import { KeySkip } from '../../lib/search/skips/key.ts';
import { PatternSkip } from '../../lib/search/skips/pattern.ts';
import { StringMatches } from '../../lib/search/string-matches.ts';
import { referenceMatches } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { ALL_MODES, REGULAR_ALPHABETS, spellTwice } from '../support/cases.ts';
import { Random } from '../support/random.ts';
import { fewGroups, textAndNeedles } from '../support/searches.ts';
import { udhrText } from '../support/udhr.ts';

const hasKernels = backend.createKernels !== undefined;

function findAll(text, key, table, choose) {
  return [
    ...new StringMatches(new Needle(key, table, { choose, record() {} }), text, 0, undefined),
  ];
}

describe.each(ALL_MODES)('under %j', (options) => {
  const table = tableFor(options);

  /** A pattern is built again once it has stopped often enough at pages that are new to it. */
  function patternThatKnows(key, text) {
    const pattern = PatternSkip.of(key, table);
    for (const unit of new Set(text.split(''))) {
      for (let count = 0; count < 32; count++) pattern?.toCandidate(unit, 0);
    }
    return pattern;
  }

  test('each strategy, and any mixture of them, agrees with brute force', () => {
    const random = new Random(20);
    // After a million units, the kernels probe the text before they fold it.
    if (hasKernels) new KernelSkip('x', table).toCandidate('-'.repeat(2e6), 0);
    let found = 0;
    for (let round = 0; round < 150; round++) {
      const groups = fewGroups(random, options);
      const [core, [short]] = textAndNeedles(random, groups, 24);
      // A long key goes to the automaton.
      const [long, occurrence] = spellTwice(random, groups, 40);
      const filler = spellTwice(random, random.pick(REGULAR_ALPHABETS), random.pick([0, 50]))[0];
      const [text, needle] = round % 8 ? [filler + core, short] : [core + occurrence + core, long];
      const key = keyOf(needle, table);
      if (key === '') continue;

      const skips = [undefined, PatternSkip.of(key, table), patternThatKnows(key, text)];
      skips.push(new KeySkip(key, table));
      if (hasKernels) skips.push(new KernelSkip(key, table));
      const expected = referenceMatches(text, needle, options);
      for (const choose of [...skips.map((skip) => () => skip), () => random.pick(skips)]) {
        agree(findAll(text, key, table, choose), expected, [text, needle, skips.indexOf(choose())]);
      }
      found += expected.length;
    }
    expect(found).toBeGreaterThan(200);
  });

  test('a needle is never the syntax of a pattern', () => {
    for (const needle of [
      '.',
      '\\',
      ']',
      '^a',
      'a-z',
      '(?:',
      '[^]',
      '$&',
      '\\u0041',
      '\n|',
      '.*',
    ]) {
      const [text, key] = [`az A ${needle} b`, keyOf(needle, table)];
      const pattern = PatternSkip.of(key, table);
      agree(
        findAll(text, key, table, () => pattern),
        referenceMatches(text, needle, options),
        needle,
      );
    }
  });
});

test('a needle starts with nothing prepared, and gets a pattern once it has been used enough', () => {
  const chooser = new SkipChooser('needle', tableFor(undefined));
  expect(chooser.choose(24)).toBeUndefined();
  expect(chooser.choose(5000)?.constructor).toBe(hasKernels ? KernelSkip : undefined);
  for (let count = 0; count < 5000; count++) chooser.record(undefined, 24, false);
  const pattern = backend.direct ? undefined : PatternSkip;
  expect(chooser.choose(24)?.constructor).toBe(pattern);
  expect(chooser.choose(5000)?.constructor).toBe(hasKernels ? KernelSkip : pattern);
  chooser.record(chooser.choose(5000), 10, true);
  expect(chooser.choose(5000)?.constructor).toBe(pattern);
});

test.each(['किताब', 'ภาษา', '한국'])(
  'until it has a pattern, %s rules out a short text by its key',
  (needle) => {
    const table = tableFor({ normalize: 'search' });
    const chooser = new SkipChooser(keyOf(needle, table), table);
    expect(chooser.choose(24)?.constructor).toBe(hasKernels ? KeySkip : undefined);
    for (let count = 0; count < 10_000; count++) chooser.record(chooser.choose(24), 24, false);
    expect(chooser.choose(24)?.constructor).toBe(backend.direct ? undefined : PatternSkip);
  },
);

test.each([{}, { ignoreAccents: true }, { normalize: 'search' }])(
  'under %j, the answers stay the same as a needle earns its pattern and meets new scripts',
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
])('the pattern stays linear on %s', (_, text, needle, options) => {
  const table = tableFor(options);
  const key = keyOf(needle, table);
  const pattern = PatternSkip.of(key, table);
  expect(findAll(text, key, table, () => pattern)).toEqual([]);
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
