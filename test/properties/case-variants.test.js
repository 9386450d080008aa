// The facts that let caseless comparison work unit by unit, and take unequal lengths as unequal.

import {
  simpleFold,
  simpleLowercase,
  simpleTitlecase,
  simpleUppercase,
} from 'icu-strings/properties';
import { expect, test } from 'vitest';
import { CODE_POINT_COUNT } from '../reference/ucd.ts';

const pairs = [simpleLowercase, simpleUppercase, simpleTitlecase, simpleFold].flatMap((map) => {
  const changed = [];
  for (let codePoint = 0; codePoint < CODE_POINT_COUNT; codePoint++) {
    if (map(codePoint) !== codePoint) changed.push([codePoint, map(codePoint)]);
  }
  return changed;
});
const basic = pairs.filter(([from]) => from <= 0xffff);
const supplementary = pairs.filter(([from]) => from > 0xffff);

test('the variants of a BMP character are in the BMP, and are no surrogates', () => {
  expect(basic.length).toBeGreaterThan(4000);
  expect(basic.filter(([, to]) => to > 0xffff || (to >= 0xd800 && to <= 0xdfff))).toEqual([]);
});

test('the variants of a supplementary character are supplementary', () => {
  expect(supplementary.length).toBeGreaterThan(1000);
  expect(supplementary.filter(([, to]) => to <= 0xffff)).toEqual([]);
});

test('the variants of a supplementary character share its high surrogate', () => {
  const high = (codePoint) => String.fromCodePoint(codePoint)[0];
  expect(supplementary.filter(([from, to]) => high(from) !== high(to))).toEqual([]);
});
