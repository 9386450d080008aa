// A run that no chunk can hold goes to the definition, so the choice of kernel does not matter.

import {
  caselessEndsWith,
  caselessEquals,
  caselessFind,
  caselessFindAll,
  caselessIncludes,
  foldCase,
} from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { agree } from '../support/agree.ts';

const SEARCH = { normalize: 'search' };
const key = (text) => foldCase(text, SEARCH);

// Quadratic time on any of these would take many minutes.
describe('a million in a row', () => {
  const HALF = 500_000;
  const QUARTER = 250_000;
  const sorted = (count) => '\u093c'.repeat(count) + '\u094d'.repeat(count);

  test.each([
    ['accents', '\u0301\u0323', HALF, ''],
    ['marks that stay', '\u094d\u093c', HALF, sorted(HALF)],
    ['marks between dropped characters', '\u094d\u200d\u093cـ', QUARTER, sorted(QUARTER)],
    ['iota subscripts', '\u0345\u0301', HALF, 'ι'.repeat(HALF)],
    ['spaces', ' \n\u200b\u0301', QUARTER, ' '],
    ['jamo', '\u1161\u11aa', HALF, 'ㅏㄱㅅ'.normalize('NFKD').repeat(HALF)],
    ['invisible characters', '\u200d\u00ad\ufe0f\0', QUARTER, ''],
  ])('%s', (_, piece, count, expected) => {
    const text = `A${piece.repeat(count)}B`;
    agree(key(text), `a${expected}b`, piece);
    expect(caselessIncludes(text, 'b', SEARCH)).toBe(true);
  });

  test('matches in a run that the kernels cannot cut', () => {
    const matches = caselessFindAll('ㅠ\u094d'.repeat(QUARTER), '\u094d', SEARCH);
    expect([...matches].length).toBe(QUARTER);
  });

  test('marks between и and its breve', () => {
    agree(key(`и${'\u0323'.repeat(2 * HALF)}\u0306`), 'й', 'U+0323');
  });
});

// Reading such a run again from each of its characters would take some 10^12 steps.
test.each([
  ['marks', '\u0301\u0323', 'xy'],
  ['marks that are kept', '\u094d\u093c', '\u094dy'],
  ['spaces', ' \n', 'x y'],
  ['jamo', '\u1161\u11a8', '\u1100y'],
  ['invisible characters', '\u200d\u00ad', 'xy'],
])('a million %s in a row get an answer', (_, pair, needle) => {
  const text = `x${pair.repeat(500_000)}y`;
  expect(caselessFind(text, needle, SEARCH)?.end).toBe(text.length);
  expect(caselessFind(text, ['q', needle], SEARCH)?.end).toBe(text.length);
  expect(caselessIncludes(text, 'yx', SEARCH)).toBe(false);
  expect(caselessEndsWith(text, needle, SEARCH)).toBe(true);
  expect(caselessEquals(text, 'x', SEARCH)).toBe(false);
});
