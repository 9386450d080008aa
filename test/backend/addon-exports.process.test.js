// The addon's own exports, which lib/ never calls wrongly but any program can reach.

import { describe, expect, test } from 'vitest';
import { addon, anyIcu, NODES_ICU_MAJOR, residentIcu } from '../support/addon.js';
import { Random } from '../support/random.ts';

const source = residentIcu ? 'resident' : 'system';
const collator = addon.openCollator('sv', NODES_ICU_MAJOR);

const NEITHER = [undefined, null, true, 1n, Symbol('s'), {}, [], () => 0, new Uint16Array(4)];
const BAD_NUMBERS = [-1, 0.5, Number.NaN, Number.POSITIVE_INFINITY, 2 ** 32, 2 ** 53];

const text = (good, ...bad) => ({ good, wrongType: [0, Object(good), ...NEITHER], bad });
const number = (good, tooLarge) => ({
  good,
  wrongType: ['0', Object(good), ...NEITHER],
  bad: [tooLarge, ...BAD_NUMBERS],
});

const chunk = text('Straße', 'a'.repeat(16_385), 'я'.repeat(1e6));
const string = text('Straße');
const flag = {
  good: true,
  wrongType: [0, 'true', ...NEITHER.filter((value) => value !== true)],
  bad: [],
};
const bytes = (good, ...bad) => ({ good, wrongType: ['', good.buffer, ...NEITHER], bad });
/** It looks for one NUL. */
const FILTER = new Uint8Array(85).with(83, 1);
const UNCHANGED = {
  normalizes: true,
  collapsesSpaces: true,
  page: () => undefined,
  key: (character) => character,
};
const codePoint = number(0x41, 0x110000);
const property = text('Script', '', 'Nonsense', 'Name', 'Script\0');
const valueCode = number(25, 100_000);

const stretches = {
  good: new Int32Array(20),
  wrongType: [new Uint8Array(80), new Float64Array(20), ...NEITHER],
  bad: [new Int32Array(1)],
};

const words = (good, ...bad) => ({ ...stretches, good, bad });
/** Its tables are empty, and as small as they can be. */
const ANCHORS = Int32Array.of(31, 27, 27, 27, ...Array(34).fill(0));

const texts = {
  good: ['Straße', ''],
  wrongType: ['ss', [1], new Array(1), ...NEITHER.filter((value) => !Array.isArray(value))],
  bad: [],
};

const PARAMETERS = {
  open: [text(source, '', 'libicuuc.so', '/no/such/file', '/\0'), number(NODES_ICU_MAJOR, 256)],
  createKernels: [text('scalar', 'mmx'), { good: UNCHANGED, wrongType: NEITHER, bad: [] }],
  openCollator: [
    text('sv', ...(collator ? ['not a tag'] : []), 'sv\0'),
    number(NODES_ICU_MAJOR, 256),
  ],
  ...(collator && { sortKey: [string], sortKeys: [texts, number(3, 16_385)] }),
  key: [chunk],
  equalPrefix: [chunk, chunk],
  prefixTables: [
    {
      good: ['ss', 'e'],
      wrongType: ['ss', ...NEITHER.filter((value) => !Array.isArray(value))],
      bad: [[''], [1], ['s'.repeat(33)], new Array(1)],
    },
  ],
  findCandidates: [
    { ...chunk, good: 'Strasse', bad: [...chunk.bad, Buffer.alloc(16_385)] },
    text('ss', '', 's'.repeat(33), ...[0, 4, 5, 16_384].map((size) => new Uint8Array(size))),
    flag,
    stretches,
  ],
  skipBytes: [
    bytes(Buffer.from('Straße')),
    number(0, 8),
    bytes(FILTER, FILTER.subarray(1), FILTER.with(83, 33), FILTER.with(84, 9), FILTER.with(80, 1)),
    stretches,
  ],
  findStops: [
    chunk,
    flag,
    words(new Int32Array(0x10000), new Int32Array(0xffff)),
    words(new Int32Array(0)),
    words(
      ANCHORS,
      ANCHORS.subarray(0, 3),
      ANCHORS.subarray(0, 37),
      ANCHORS.with(1, 0),
      ANCHORS.with(3, 32),
    ),
    stretches,
  ],
  fold: [string, flag],
  foldSimply: [string, flag],
  lowerOfUpper: [string],
  normalize: [string, text('NFC', 'nfc', '')],
  has: [string, text('M', 'Mark', '')],
  compare: [string, string, flag],
  compareFolded: [string, string, flag, flag],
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

describe.runIf(anyIcu)('the exports of the addon', () => {
  const exported = {
    ...addon,
    ...anyIcu,
    ...collator,
    ...addon.createKernels(addon.kernels[0], UNCHANGED),
  };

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
});

describe.each(addon.kernels)('a source of keys for %s', (kernel) => {
  const sample = 'İı Straße ΣΑΣ e\u0301\u00ad 𐐀 \ud801 ㎒ '.repeat(8);
  const kernelsOn = (methods) => addon.createKernels(kernel, { ...UNCHANGED, ...methods });
  const pageOf = (keys, joinings = '') => ({ keys, uppercase: keys, joinings });

  test('may throw, and be asked again', () => {
    let failures = 1;
    const kernels = kernelsOn({
      page() {
        if (failures-- > 0) throw new URIError('not now');
      },
    });
    expect(() => kernels.key(sample)).toThrow(new URIError('not now'));
    expect(kernels.key(sample)).toBe(sample);
  });

  test.each([
    [{ page: 1 }, /could not be called/],
    [{ page: () => ({}) }, /must be a string/],
    [{ page: () => pageOf('a') }, /an entry for each/],
    [{ page: () => pageOf('\uffff'.repeat(255)) }, /an empty key must join/],
    [{ page: (keys) => pageOf(keys, '\x03'.repeat(256)), key: () => 1 }, /must be a string/],
    [{ page: () => kernelsOn({}).key('a') }, /must not call the kernels/],
  ])('that is broken gets an error: %#', (methods, message) => {
    expect(() => kernelsOn(methods).key(sample)).toThrow(message);
  });

  test('that gives nonsense gets answers that lie within the text', () => {
    const random = new Random(1);
    const nonsense = () => random.text(['a', 'ß', '\ud801', '\udc00', '\0'], 1 + random.below(2));
    for (let round = 0; round < 40; round++) {
      const kernels = kernelsOn({
        normalizes: round % 8 > 0,
        page: () =>
          pageOf(
            Array.from({ length: 256 }, nonsense).join('\uffff'),
            random.text(['\0', '\0', '\x01', '\x02', 'x'], 256),
          ),
        key: () => nonsense().repeat(random.below(30)),
      });
      const ends = kernels.equalPrefix(sample, kernels.key(sample));
      // All but the five bytes of the header are noise.
      const tables = kernels
        .prefixTables(['a', 's'.repeat(6 + (round % 8))])
        .map((byte, index) => (index < 5 ? byte : random.below(256)));
      const offsets = [nonsense(), tables].flatMap((prefixes) => {
        const found = new Int32Array(2 * sample.length + 2);
        return [
          ...found.slice(0, 2 * kernels.findCandidates(sample, prefixes, round % 2 === 0, found)),
        ];
      });
      for (const index of [ends & 0xffff, ...offsets]) {
        expect(index).toBeLessThanOrEqual(sample.length);
      }
    }
  });
});
