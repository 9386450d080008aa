// The public functions against the Unicode Character Database of the backend's own version.

import { backendInfo } from 'icu-strings';
import * as properties from 'icu-strings/properties';
import { describe, expect, test } from 'vitest';
import { assignedAfter, codePointsOf, ucd } from '../reference/ucd.ts';
import { parseFraction } from '../reference/unicode-release.ts';
import { agreeOnEach, VARIED_CODE_POINTS } from '../support/code-points.ts';
import { describeRelease } from '../support/releases.ts';

const { unicodeVersion } = backendInfo();
const { hasProperty } = properties;

function matcherOf(name) {
  try {
    return new RegExp(`\\p{${name}}`, 'u');
  } catch {
    return undefined;
  }
}

/** One column of a file of Unicode 16.0. */
function column(file, field) {
  const values = new Map();
  for (const row of ucd(file)) {
    for (const codePoint of codePointsOf(row.range)) values.set(codePoint, row[field]);
  }
  return (codePoint) => values.get(codePoint);
}

describeRelease(unicodeVersion, `Unicode ${unicodeVersion}`, (release) => {
  test('generalCategory', () => agreeOnEach(properties.generalCategory, release.categories()));

  test('script', () => agreeOnEach(properties.script, release.enumerated('Script')));

  test('block', () => {
    const block = release.enumerated('Block');
    agreeOnEach(properties.block, (codePoint) => block(codePoint) ?? 'No_Block');
  });

  test('scriptExtensions', () => {
    const lists = new Array(0x110000).fill('');
    for (const script of release.values('Script_Extensions').toSorted()) {
      for (const { begin, end } of release.ranges('Script_Extensions', script)) {
        for (let codePoint = begin; codePoint < end; codePoint++) lists[codePoint] += `,${script}`;
      }
    }
    agreeOnEach(
      (codePoint) => `,${properties.scriptExtensions(codePoint)}`,
      (codePoint) => lists[codePoint],
    );
  });

  test('bidiClass of what is assigned', () => {
    agreeOnEach(
      properties.bidiClass,
      release.bidiClasses(),
      VARIED_CODE_POINTS.filter(release.binary('Assigned')),
    );
  });

  test.each([
    ['simpleLowercase', ['Simple_Case_Mapping/Lowercase']],
    ['simpleUppercase', ['Simple_Case_Mapping/Uppercase']],
    ['simpleTitlecase', ['Simple_Case_Mapping/Titlecase']],
    ['simpleFold', ['Case_Folding/C', 'Case_Folding/S']],
  ])('%s', (name, modules) =>
    agreeOnEach(Reflect.get(properties, name), release.mapping(...modules)),
  );

  test('mirrorGlyph', () => {
    const glyphs = release.read('Bidi_Mirroring_Glyph/index');
    agreeOnEach(
      properties.mirrorGlyph,
      (codePoint) => glyphs.get(codePoint)?.codePointAt(0) ?? codePoint,
    );
  });

  test('charName, and charFromName of each name', () => {
    const names = release.read('Names/index');
    expect(names.size).toBeGreaterThan(140_000);
    agreeOnEach(properties.charName, (codePoint) => names.get(codePoint));
    agreeOnEach(
      (codePoint) => properties.charFromName(names.get(codePoint).toLowerCase()),
      Number,
      names.keys(),
    );
  });

  test.each(['Abbreviation', 'Alternate', 'Control', 'Correction', 'Figment'])(
    'charFromName of each alias of type %s',
    (type) => {
      const rows = Object.entries(release.read(`Names/${type}/index`));
      expect(rows.length).toBeGreaterThan(0);
      for (const [codePoint, aliases] of rows) {
        for (const alias of aliases)
          expect(properties.charFromName(alias), alias).toBe(Number(codePoint));
      }
    },
  );

  // The engine says which of the database's binary properties ECMAScript knows.
  const binary = release.values('Binary_Property');
  const known = binary.filter(matcherOf);

  test.each(known)('hasProperty %s', (name) =>
    agreeOnEach((codePoint) => hasProperty(codePoint, name), release.binary(name)),
  );

  test('hasProperty takes the aliases that \\p{…} takes, and no other property', () => {
    expect(known).toHaveLength(53);
    const sample = VARIED_CODE_POINTS.filter(
      (codePoint) => codePoint < 0x3100 || codePoint % 13 === 0,
    );
    const rows = ucd('PropertyAliases').map((row) => [row.longName, Object.values(row)]);
    expect(rows.filter(([name]) => known.includes(name))).toHaveLength(50);
    for (const [name, aliases] of rows) {
      for (const alias of aliases) {
        if (!known.includes(name)) expect(() => hasProperty(0, alias), alias).toThrow(RangeError);
        else
          agreeOnEach(
            (at) => hasProperty(at, alias),
            (at) => hasProperty(at, name),
            sample,
          );
      }
    }
  });
});

// No package has these properties for a later version. backends.test.js covers what is newer.
describe('the characters of Unicode 16.0', () => {
  const version = Math.min(Number(unicodeVersion), 16);
  const ageOf = column('DerivedAge', 'unicodeVersion');
  const shared = VARIED_CODE_POINTS.filter((codePoint) => Number(ageOf(codePoint)) <= version);

  /** Leaves out the ranges where `since` changed the property, if 16.0 and we are on opposite sides. */
  const unchanged = (changes) => {
    const changed = changes
      .filter(([since]) => since <= 16 !== since <= Number(unicodeVersion))
      .flatMap(([, ranges]) =>
        ranges.split(' ').flatMap((range) => [...codePointsOf(range.split('..'))]),
      );
    const excluded = new Set(changed);
    return shared.filter((codePoint) => !excluded.has(codePoint));
  };

  test('age', () => {
    const newest = assignedAfter('16.0');
    // What a later version has added, the reference data has as unassigned.
    const age = (codePoint) => {
      const version = properties.age(codePoint);
      return Number(unicodeVersion) > 17 && Number(version) > 17 ? undefined : version;
    };
    agreeOnEach(age, (codePoint) => {
      const since = newest.has(codePoint) ? '17.0' : ageOf(codePoint);
      return Number(since) <= Number(unicodeVersion) ? since : undefined;
    });
  });

  test('combiningClass', () => {
    const classOf = column('extracted/DerivedCombiningClass', 'combiningClass');
    agreeOnEach(properties.combiningClass, (codePoint) => Number(classOf(codePoint) ?? 0), shared);
  });

  test('eastAsianWidth', () => {
    const widthOf = column('EastAsianWidth', 'width');
    const changes = [[16, '2630..2637 268A..268F 4DC0..4DFF 1D300..1D356 1D360..1D376']];
    agreeOnEach(
      properties.eastAsianWidth,
      (codePoint) => widthOf(codePoint) ?? 'N',
      unchanged(changes),
    );
  });

  test('numericType and numericValue', () => {
    const typeOf = column('extracted/DerivedNumericType', 'type');
    const fractionOf = column('extracted/DerivedNumericValues', 'whole');
    const stable = unchanged([
      [15.1, '4E24 4EAC 4FE9 5006 5146 62D0 6D1E 7695 79ED 920E 94A9'],
      [17, '5146 12038..12039 12079 12226 1222B 1230B 1230D 12399'],
    ]);
    agreeOnEach(properties.numericType, (codePoint) => typeOf(codePoint) ?? 'None', stable);
    agreeOnEach(
      properties.numericValue,
      (codePoint) => fractionOf(codePoint) && parseFraction(fractionOf(codePoint)),
      stable,
    );
  });

  test('blocks and scripts are spelled as in PropertyValueAliases.txt', () => {
    const rows = ucd('PropertyValueAliases');
    for (const [property, lookUp] of [
      ['blk', properties.block],
      ['sc', properties.script],
    ]) {
      const names = new Set(
        rows.filter((row) => row.property === property).map((row) => row.longName),
      );
      expect([...new Set(shared.map(lookUp))].filter((name) => !names.has(name))).toEqual([]);
    }
  });
});
