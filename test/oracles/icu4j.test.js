import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { StringComparator } from 'icu-strings';
import { expect, test } from 'vitest';
import { FOLDINGS } from '../reference/keys.ts';
import { assignedAfter } from '../reference/ucd.ts';
import { agree } from '../support/agree.ts';
import { IRREGULAR, regularPair, spellTwice } from '../support/cases.ts';
import { Random } from '../support/random.ts';
import { udhrCodes, udhrText } from '../support/udhr.ts';

const JAR = process.env.ICU4J_JAR ?? '/usr/share/java/icu4j.jar';
const SOURCE = fileURLToPath(new URL('Icu4jOracle.java', import.meta.url));

const comparators = [0, 1, 2, 3, 4, 5].map(
  (mode) => new StringComparator(mode % 2 === 1, mode >= 2, mode >= 4 ? 1 : 0),
);

function askIcu4j(pairs) {
  const hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex');
  const input = pairs.map((pair) => `${pair.map(hex).join(',')}\n`).join('');
  const [version, ...lines] = execFileSync('java', ['-cp', JAR, SOURCE], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  })
    .trim()
    .split('\n');
  return {
    version: version.split('.').slice(0, 2).join('.'),
    answers: lines.map((line) => line.split(' ')),
  };
}

/** Compares every pair whose characters ICU4J knows, and returns how many answers that made. */
function compareWithIcu4j(pairs) {
  const { version, answers } = askIcu4j(pairs);
  const newer = assignedAfter(version);
  let compared = 0;
  for (const [index, [a, b]] of pairs.entries()) {
    if ([...a, ...b].some((character) => newer.has(character.codePointAt(0)))) continue;
    for (const [mode, answer] of answers[index].entries()) {
      // ICU4J can read before the start of a string that has a lone surrogate.
      if (answer === 'E' && !(a.isWellFormed() && b.isWellFormed())) continue;
      agree(comparators[mode].compare(a, b), Number(answer), [a, b, mode]);
      compared++;
    }
  }
  return compared;
}

test('each folding of CaseFolding.txt, against its source and its neighbour', () => {
  const rows = [...FOLDINGS.full, ...FOLDINGS.simple];
  const pairs = rows.flatMap(([from, to], index) => [
    [from, to],
    [from, rows.at(index - 1)[1]],
  ]);
  expect(compareWithIcu4j(pairs)).toBeGreaterThan(pairs.length * 5);
});

test('seeded text with expansions and surrogates', () => {
  const random = new Random(7);
  const pairs = Array.from({ length: 20_000 }, () => {
    const before = regularPair(random, random.pick([0, 0, 5, 100]));
    return spellTwice(random, IRREGULAR, random.below(4)).map(
      (text, side) => before[side] + text + random.text(IRREGULAR.flat(), random.below(3)),
    );
  });
  expect(compareWithIcu4j(pairs)).toBeGreaterThan(pairs.length * 5);
});

test('real text in every language, against its upper case', () => {
  const pairs = udhrCodes()
    .map((code) => udhrText(code).slice(0, 1000))
    .map((text) => [text, text.toUpperCase()]);
  expect(compareWithIcu4j(pairs)).toBeGreaterThan(pairs.length * 5);
});
