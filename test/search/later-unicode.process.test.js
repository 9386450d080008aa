// `icu` follows Node to a new Unicode unasked. In 18.0, U+1DF95 folds to ss, and simply to ß: the first
// key that leaves its plane, and the first that is shorter than its code point.

import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';

const PROGRAM = `
  const addon = (await import('node:module')).createRequire(import.meta.url)('node-gyp-build')('.');
  const { open } = addon;
  const LIGATURE = '\\u{1df95}';
  addon.open = (...source) => {
    const icu = open(...source);
    const fold = (text, turkic) => icu.fold(text.replaceAll(LIGATURE, 'ß'), turkic);
    const foldSimply = (text, turkic) => icu.foldSimply(text.replaceAll(LIGATURE, 'ß'), turkic);
    return { ...icu, fold, foldSimply, unicodeVersion: '99.0' };
  };
  const { CaselessSearcher, caselessEndsWith, caselessEquals } = await import('icu-strings');

  const wrong = [];
  let checked = 0;
  for (const options of [{}, { folding: 'simple' }]) {
    for (const needle of ['ß', 'ßßßßa', 'straße', 'aßßßßßßb', 'ß'.repeat(40)]) {
      const match = needle.toLocaleUpperCase('en').replaceAll('SS', LIGATURE);
      const searcher = new CaselessSearcher(needle, options);
      // By the last round, the needle has earned every skip.
      for (let round = 0; round < 40; round++) {
        for (const start of [0, 1, 30, 500, 2000 + round, 2020 + round]) {
          const text = '-'.repeat(start) + match;
          const chunks = [text.slice(0, -2), text.slice(-2)];
          const answers = [
            searcher.find(text + '-'.repeat(50))?.start,
            searcher.find(Buffer.from(text))?.start,
            (await searcher.findAllInStream(chunks).next()).value?.start,
            caselessEndsWith(text, needle, options) && start,
            caselessEquals(text, '-'.repeat(start) + needle, options) && start,
          ];
          if (answers.some((answer) => answer !== start)) wrong.push([options, needle, start, answers]);
          checked++;
        }
        for (let count = 0; count < 60; count++) searcher.includes('-'.repeat(count ? 40 : 30_000));
      }
    }
  }
  console.log(JSON.stringify({ wrong: wrong.slice(0, 3), checked }));`;

const { name } = evaluate(
  "console.log(JSON.stringify((await import('icu-strings')).backendInfo()))",
);

test.runIf(name === 'icu')(
  'a key that is shorter than its code point is found by every strategy',
  () => {
    expect(evaluate(PROGRAM, { env: { ICU_STRINGS_BACKEND: 'icu' } })).toEqual({
      wrong: [],
      checked: 2400,
    });
  },
);
