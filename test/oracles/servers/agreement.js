// Holds a collation to a server's ORDER BY and `=`.

import { collation } from 'icu-strings/collation';
import { expect, test } from 'vitest';
import { formatRanking, RECORDED_TEXTS, storableUnder } from '../../collation/samples.ts';
import { agree } from '../../support/agree.ts';
import { everyCodePoint, hardTexts, realNames } from './texts.js';

/** A server's `ranking` of `texts` must be what `sort`, `compare`, `equals` and `key` all give. */
export function checkRanking({ sort, compare, equals, key }, texts, ranking) {
  expect(ranking.length).toBe(texts.length);
  const sorted = sort(texts.keys(), (index) => texts[index]);
  const keys = key && texts.map(key);
  const wrong = ranking.findIndex(([index, isTie], at) => {
    if (sorted[at] !== index) return true;
    if (at === 0) return false;
    const before = sorted[at - 1];
    return (
      compare(texts[before], texts[index]) !== (isTie ? 0 : -1) ||
      equals(texts[index], texts[before]) !== isTie ||
      (key !== undefined && (keys[before] === keys[index]) !== isTie)
    );
  });
  const around = ranking.slice(Math.max(0, wrong - 1), wrong + 2);
  agree(
    wrong,
    -1,
    around.map(([index, isTie]) => [isTie ? '=' : '<', texts[index]]),
  );
}

function testTexts(name, ask, lists) {
  test.each(Object.entries(lists))(`${name} agrees on %s`, async (_, textsOf) => {
    const texts = storableUnder(name, textsOf());
    checkRanking(collation(name), texts, await ask(texts));
  });
}

/** `ask(texts)` gives the server's ranking. */
export function testAgreement(name, ask) {
  testTexts(name, ask, {
    'every code point': everyCodePoint,
    'real names': realNames,
    'hard texts': hardTexts,
  });

  // To record them again: npm run test:oracles -- --project servers --update
  test(`${name} gives the recorded answers`, async () => {
    const ranking = await ask(storableUnder(name, RECORDED_TEXTS));
    await expect(formatRanking(ranking)).toMatchFileSnapshot(
      `../../collation/recorded/${name}.txt`,
    );
  });
}

/** A shorter check, for a second server that has the same collation. */
export function testAgreementAgain(name, ask, isKnown = () => true) {
  testTexts(name, ask, {
    'two planes': () => everyCodePoint().slice(0, 0x20000).filter(isKnown),
    'hard texts': hardTexts,
  });
}
