// The addon's own exports, which lib/ never calls wrongly but any program can reach.

import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';

const addon = createRequire(import.meta.url)('node-gyp-build')('.');

function openAny() {
  for (const source of ['resident', 'system']) {
    try {
      return { source, icu: addon.open(source, addon.kernels[0], 0) };
    } catch {}
  }
  return {};
}

const { source, icu } = openAny();

const NEITHER = [undefined, null, true, 1n, Symbol('s'), {}, [], () => 0, new Uint16Array(4)];
const BAD_NUMBERS = [-1, 0.5, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 32, 2 ** 53];

const text = (good, ...bad) => ({ good, wrongType: [0, Object(good), ...NEITHER], bad });
const number = (good, tooLarge) => ({
  good,
  wrongType: ['0', Object(good), ...NEITHER],
  bad: [tooLarge, ...BAD_NUMBERS],
});

const chunk = text('Straße', 'a'.repeat(16_385), 'я'.repeat(1e6));
const mode = number(0, 64);
const codePoint = number(0x41, 0x110000);
const property = text('Script', '', 'Nonsense', 'Name', 'Script\0');
const valueCode = number(25, 100_000);

const PARAMETERS = {
  open: [
    text(source, '', 'libicuuc.so', '/no/such/file', '/\0'),
    text('scalar', 'mmx'),
    number(0, 256),
  ],
  definedKey: [chunk, mode],
  joining: [codePoint, mode],
  key: [chunk, mode],
  equalPrefix: [chunk, chunk, mode],
  findCandidate: [chunk, text('ss', '', 's'.repeat(33)), mode],
  propertyPage: [property, number(0, 0x10ff01)],
  shortValueName: [property, valueCode],
  longValueName: [property, valueCode],
  scriptExtensions: [codePoint],
  fullLowercase: [codePoint],
  fullTitlecase: [codePoint],
  fullUppercase: [codePoint],
  charName: [codePoint],
  correctedCharName: [codePoint],
};

describe.runIf(icu)('the exports of the addon', () => {
  const exported = { ...addon, ...icu };

  test('are all listed here', () => {
    const names = Object.keys(exported).filter((name) => typeof exported[name] === 'function');
    expect(names.sort()).toEqual(Object.keys(PARAMETERS).sort());
  });

  test.each(Object.entries(PARAMETERS))('%s refuses each wrong argument', (name, parameters) => {
    const good = parameters.map((parameter) => parameter.good);
    const call = (values) => () => exported[name](...values);
    const before = call(good)();
    for (const [index, { wrongType, bad }] of parameters.entries()) {
      expect(call(good.slice(0, index))).toThrow(/argument \d must be/);
      for (const value of wrongType) {
        expect(call(good.with(index, value))).toThrow(`argument ${index + 1} must be`);
      }
      for (const value of bad) expect(call(good.with(index, value))).toThrow(Error);
    }
    expect(JSON.stringify(call(good)())).toBe(JSON.stringify(before));
  });

  test('agree with one another in every mode, also those that no options give', () => {
    const sample = 'İı Straße ΣΑΣ e\u0301\u00ad 𐐀 \ud801 ㎒ '.repeat(8);
    for (let bits = 0; bits < 64; bits++) {
      const key = icu.definedKey(sample, bits);
      expect(icu.key(sample, bits)).toBe(key);
      expect(icu.equalPrefix(sample, sample, bits)).toBe(sample.length * 0x10001);
      expect(icu.findCandidate(sample, key.slice(0, 20), bits)).toBe(0);
    }
  });
});
