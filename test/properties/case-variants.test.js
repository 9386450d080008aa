// The facts that let caseless comparison work unit by unit, and take unequal lengths as unequal.

import { caselessEquals, caselessFind } from 'icu-strings';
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

/** Unicode 18.0 folds this ligature to ß. Java's comparison, which goes by length, never folds. */
const isLigatureFolding = ([from, to]) => from === 0x1df95 && to === 0xdf;
const supplementary = pairs.filter((pair) => pair[0] > 0xffff && !isLigatureFolding(pair));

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

test('a supplementary character and its simple folding match in long text, whatever their lengths', () => {
  const padding = '-'.repeat(90);
  const options = { folding: 'simple' };
  const missed = pairs
    .filter(([from, to]) => from > 0xffff && to === simpleFold(from))
    .map((pair) => pair.map((codePoint) => String.fromCodePoint(codePoint)))
    .filter(
      ([character, key]) =>
        !caselessEquals(padding + character + padding, padding + key + padding, options) ||
        caselessFind(padding + character + padding, key, options)?.start !== padding.length,
    );
  expect(missed).toEqual([]);
});
