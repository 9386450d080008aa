import { checkName, lookalikeKeys, restrictionLevel, skeleton } from 'icu-strings/spoof';
import { describe, expect, test } from 'vitest';
import { askSpoofChecker, CHECKS, icuSkeletons, LEVELS } from '../../scripts/spoof-checker/ask.ts';
import { identifierKey, oneRound, referenceKeys } from '../reference/lookalike-keys.ts';
import { CODE_POINT_COUNT } from '../reference/ucd.ts';
import { UnicodeRelease } from '../reference/unicode-release.ts';
import { agree } from '../support/agree.ts';
import { VARIED_CODE_POINTS } from '../support/code-points.ts';
import { allUdhrWords, longNames, mixedNames, SURROGATES } from '../support/names.ts';
import { PINNED_KEYS } from '../support/pinned-keys.ts';
import { Random } from '../support/random.ts';

const category = new UnicodeRelease('17.0').categories();
const charactersOf = (codePoints) => Array.from(codePoints, (each) => String.fromCodePoint(each));

const everyCodePoint = charactersOf(new Array(CODE_POINT_COUNT).keys());
const assigned = charactersOf(VARIED_CODE_POINTS.filter((each) => !/C[nos]/.test(category(each))));
const words = [...new Set(allUdhrWords())];

/** All but the tens of thousands of ideographs and syllables, which differ in nothing that counts. */
const varied = assigned.filter(
  (character, index) => index % 50 === 0 || !/[\p{Ideographic}가-힣]/u.test(character),
);

/** Strings of neighbouring characters from all of Unicode, so that scripts and marks meet. */
function neighbours(seed, count) {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const starts = [random.below(varied.length), random.below(8000)];
    const pieces = starts.flatMap((start) => varied.slice(start, start + 30));
    return random.text([...pieces, ...'aeil1'], 2 + random.below(4));
  });
}

const seeded = [
  ...mixedNames(1, 30_000, SURROGATES),
  ...neighbours(2, 30_000),
  ...longNames(3, 100),
];

/** The problem that ICU's answer for the composed form stands for. */
function problemOf({ failed, level }, loosest) {
  if (failed & (CHECKS.repeatedMark | CHECKS.hiddenDot)) return 'marks';
  if (failed & CHECKS.mixedNumbers) return 'mixed-numbers';
  return LEVELS.indexOf(level) > LEVELS.indexOf(loosest) ? 'mixed-scripts' : undefined;
}

/** Compares the names that pass the checks that ICU lacks, and returns the verdicts that it met. */
function compareChecks(names, level = 'highly-restrictive') {
  const verdicts = new Set();
  const answers = askSpoofChecker(names.map((name) => name.normalize('NFC')));
  for (const [index, name] of names.entries()) {
    const { problem } = checkName(name, { level }) ?? {};
    if (['empty', 'unassigned', 'invisible', 'space'].includes(problem)) continue;
    if (problem === 'marks' && /\p{M}{9}/u.test(name.normalize('NFD'))) continue;
    agree(problem, problemOf(answers[index], level), [name, level]);
    verdicts.add(problem);
  }
  return verdicts;
}

function compareKeys(names) {
  for (const [index, keys] of referenceKeys(names, icuSkeletons).entries()) {
    agree(lookalikeKeys(names[index]).join(' '), keys.join(' '), names[index]);
  }
}

test.each([
  ['every code point', everyCodePoint],
  ['every word of udhr', words],
  ['seeded strings', seeded],
])('skeleton and restrictionLevel are those of ICU on %s', (_, texts) => {
  const answers = askSpoofChecker(texts);
  for (const [index, text] of texts.entries()) {
    agree(skeleton(text), answers[index].skeleton, text);
    agree(restrictionLevel(text), answers[index].level, text);
  }
});

describe("checkName gives ICU's verdict on marks, digits and scripts", () => {
  test('on each character under a dot, twice on a letter, and beside a digit', () => {
    const names = varied.flatMap((each) => [`${each}\u0307`, `i${each}${each}\u0307`, `1${each}`]);
    expect(compareChecks(names).size).toBe(4);
  });

  test('on each pair of digits', () => {
    const digits = assigned.filter((character) => category(character.codePointAt(0)) === 'Nd');
    const pairs = digits.flatMap((digit, index) =>
      digits.slice(index, index + 12).map((next) => digit + next),
    );
    expect(compareChecks(pairs)).toEqual(new Set([undefined, 'mixed-numbers']));
  });

  test.each(LEVELS)('on seeded strings, at the level %s', (level) => {
    const share = seeded.filter((_, index) => LEVELS[index % LEVELS.length] === level);
    expect(compareChecks(share, level).size).toBe(level === LEVELS.at(-1) ? 3 : 4);
  });

  test('on the words of udhr, of which it refuses under one in a thousand more', () => {
    expect(compareChecks(words)).toContain('marks');
    const refused = askSpoofChecker(words.filter((word) => checkName(word)));
    expect(refused.filter(({ failed }) => failed === 0).length).toBeLessThan(words.length / 1000);
  });
});

test("recommendedOnly follows ICU's Identifier_Status on each character", () => {
  const answers = askSpoofChecker(assigned.map((character) => character.normalize('NFKC')));
  let recommended = 0;
  for (const [index, character] of assigned.entries()) {
    const { problem } = checkName(character, { recommendedOnly: true }) ?? {};
    if (problem !== undefined && problem !== 'not-recommended') continue;
    agree(problem === undefined, answers[index].allowed, character);
    if (problem === undefined) recommended++;
  }
  expect(recommended).toBeGreaterThan(30_000);
});

describe("lookalikeKeys follows its definition over ICU's skeleton", () => {
  test('on each character', () => compareKeys(assigned));
  test('on seeded strings', () => compareKeys(seeded));

  // Long text is cut from unit 129 on. Between a high mark and a low one, a wrong cut shows.
  test('on each character that changes, where long text would be cut', () => {
    const changing = varied.filter((each) => lookalikeKeys(each).some((key) => key !== each));
    expect(changing.length).toBeGreaterThan(8000);
    const filler = 'a'.repeat(128);
    const middles = changing.map((each) => `\u0360${each}\u0334`);
    for (const [index, keys] of referenceKeys(middles, icuSkeletons).entries()) {
      const expected = keys.map((key) => filler + key + filler);
      agree(lookalikeKeys(filler + middles[index] + filler), expected, changing[index]);
    }
  });

  test('on words of udhr', () => compareKeys(words.filter((_, index) => index % 10 === 0)));

  test('as the pinned keys do', () => {
    const keys = referenceKeys(
      PINNED_KEYS.map(([name]) => name),
      icuSkeletons,
    );
    expect(PINNED_KEYS.map(([, ...pinned]) => pinned)).toEqual(keys);
  });
});

// A round replaces each code point on its own, and otherwise only moves marks. So these two facts
// show that any well-formed text settles within three rounds, far short of the limit in lib/.
test('settling ends on every code point, and then moves no mark', () => {
  const keyed = everyCodePoint.filter((each) => identifierKey(each) !== each);
  const mapped = everyCodePoint.filter((each) => skeleton(each) !== each);
  const changing = [...new Set([...keyed, ...mapped])];
  let texts = changing;
  for (let round = 0; round < 3; round++) texts = oneRound(texts, icuSkeletons);
  const parts = [...new Set(texts.join(''))];
  expect(oneRound(parts, icuSkeletons)).toEqual(parts);

  // Some are restored by the skeleton after the key has changed them. No mark may do or be that.
  const restored = parts.filter((part) => identifierKey(part) !== part);
  expect(
    restored.filter((part) => /\p{M}/u.test(part + identifierKey(part).normalize('NFD'))),
  ).toEqual([]);
});
