import { backendInfo } from 'icu-strings';
import {
  CASE_INSENSITIVE_ORDER,
  compareToIgnoreCase,
  equalsIgnoreCase,
  regionMatches,
} from 'icu-strings/java';
import { describe, expect, test } from 'vitest';
import { caselessKey, compareByKey } from '../reference/java.ts';
import { CODE_POINT_COUNT } from '../reference/ucd.ts';
import { RELEASES, UnicodeRelease } from '../reference/unicode-release.ts';
import { agree } from '../support/agree.ts';
import {
  CHUNK_OFFSETS,
  IRREGULAR,
  LANE_OFFSETS,
  regularPair,
  spellTwice,
} from '../support/cases.ts';
import { Random } from '../support/random.ts';

const { unicodeVersion } = backendInfo();
const keyOf = caselessKey(
  new UnicodeRelease(RELEASES.findLast((release) => Number(release) <= Number(unicodeVersion))),
);

/** Checks all three functions, and the exact integer wherever it is promised. */
function check(a, b) {
  const expected = compareByKey(a, b, keyOf);
  const blur = /[\ud800-\udfff]/.test(a + b) ? Math.sign : Number;
  agree(blur(compareToIgnoreCase(a, b)), blur(expected), [a, b]);
  agree(blur(compareToIgnoreCase(b, a)), blur(0 - expected), [b, a]);
  agree(equalsIgnoreCase(a, b), expected === 0, [a, b]);
  if (a.length !== b.length) return;
  agree(regionMatches(`<${a}>`, true, 1, `[[${b}]`, 2, a.length), expected === 0, [a, b]);
}

test.each([
  ['apple', 'CHERRY', -2],
  ['ab', 'ABCDE', -3],
  ['ı', 'I', 0],
  ['İ', 'i', 0],
  ['ß', 'ss', 108],
  ['ẞ', 'ß', 0],
  ['_', 'A', -2],
  ['\0', 'Я', -0x44f],
  ['\uffff', 'A', 0xffff - 0x61],
])('compareToIgnoreCase(%j, %j) is %i', (a, b, expected) => {
  expect(compareToIgnoreCase(a, b)).toBe(expected);
  expect(CASE_INSENSITIVE_ORDER(a, b)).toBe(expected);
  expect(CASE_INSENSITIVE_ORDER.compare(a, b)).toBe(expected);
});

test('a supplementary character sorts after all of the BMP', () => {
  expect(['😀', '\uff61', 'B', 'a'].sort(CASE_INSENSITIVE_ORDER)).toEqual([
    'a',
    'B',
    '\uff61',
    '😀',
  ]);
});

describe.each([0, 100])('after %i units', (length) => {
  const [lower, upper] = ['я'.repeat(length), 'Я'.repeat(length)];

  test('comparison goes on after an equal pair of supplementary letters', () => {
    expect(compareToIgnoreCase(`${lower}𐐀a`, `${upper}𐐨b`)).toBe(-1);
    expect(equalsIgnoreCase(`${lower}𐐀a`, `${upper}𐐨b`)).toBe(false);
    expect(equalsIgnoreCase(`${lower}𐐀a𐐩`, `${upper}𐐨A𐐁`)).toBe(true);
  });

  test('a region that begins or ends inside a pair sees a lone surrogate there', () => {
    const [a, b] = [`𐐀${lower}a𐐀`, `𐐨${upper}A𐐩`];
    const matches = (start, end, other = b) =>
      regionMatches(a, true, start, other, start, end - start);
    expect(matches(0, a.length)).toBe(false);
    expect(matches(0, a.length - 1)).toBe(true);
    expect(matches(1, a.length - 1)).toBe(false);
    expect(matches(2, a.length - 1)).toBe(true);
    expect(matches(1, a.length - 1, `𐀀${upper}A𐐩`)).toBe(true);
    expect(matches(1, a.length - 1, `𐀀${upper}B𐐩`)).toBe(false);
  });
});

describe('the classes of code points with one key', () => {
  const classes = new Map();
  for (let codePoint = 0; codePoint < CODE_POINT_COUNT; codePoint++) {
    const key = keyOf(codePoint);
    if (key !== codePoint) classes.set(key, [...(classes.get(key) ?? [key]), codePoint]);
  }
  const spelled = [...classes.values()].map((members) =>
    members.map((member) => String.fromCodePoint(member)),
  );

  test('the scan finds the letters with three forms or more', () => {
    const found = spelled.filter((members) => members.length > 2).flat();
    expect(found).toEqual(expect.arrayContaining([...'µıſǅςϐ\u1c80\u1c84\u1c88\u1fbe\u212a']));
  });

  test('each member equals the others and not the next class, alone and in a long string', () => {
    const padding = '-'.repeat(70);
    for (const [index, members] of spelled.entries()) {
      for (const a of members) {
        for (const b of [...members, spelled.at(index - 1)[0]]) {
          agree(equalsIgnoreCase(a, b), members.includes(b), [a, b]);
          check(a + padding + a, members[0] + padding + b);
        }
      }
    }
  });
});

test('seeded text is decided correctly at every lane and chunk edge', () => {
  const random = new Random(4);
  for (const offset of [...LANE_OFFSETS, ...CHUNK_OFFSETS]) {
    for (let round = 0; round < (offset > 1000 ? 2 : 20); round++) {
      const before = regularPair(random, offset);
      const middle = spellTwice(random, IRREGULAR, random.below(3));
      const after = regularPair(random, random.pick([0, 3, 70]));
      const odd = random.text(IRREGULAR.flat(), random.below(2));
      check(before[0] + middle[0] + odd + after[0], before[1] + middle[1] + after[1]);
    }
  }
});
