import { describe, expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';
import { SMALL_YOUNG_GENERATION } from './memory.js';

const PRELUDE = `
  import * as strings from 'icu-strings';
  import { flat, peakOf, reachable } from './test/stress/memory.js';
  const print = (value) => console.log(JSON.stringify(value));`;

describe.each(['icu', 'js'])('on %s', (backend) => {
  const run = (source, ...flags) =>
    evaluate(PRELUDE + source, {
      env: { ICU_STRINGS_BACKEND: backend },
      flags: ['--expose-gc', ...flags],
    });

  test.each([
    ['Latin-1', 1e8, 'Déjà vu, ', 'DÉJÀ VU, ', {}],
    ['Greek', 1e8, 'ένας λόγος ', 'ΈΝΑΣ ΛΌΓΟΣ ', {}],
    ['expansions', 1e7, 'Straße SS 𐐀 ', 'STRASSE ß 𐐨 ', {}],
    ['normalisation', 1e7, 'Re\u0301sumé ', 'RÉSUME\u0301 ', { normalize: 'canonical' }],
  ])('comparing and searching %s, %d units, takes under 16 MB', (_, length, a, b, options) => {
    const { answer, rise } = run(
      `
      const options = ${JSON.stringify(options)};
      const job = (a, b) => [
        strings.caselessEquals(a, b, options),
        strings.caselessCompare(a, b, options),
        strings.compareCodePoints(a, a.slice(0, -1)),
        a.length - strings.caselessFind(a, 'THE END', options).start,
        strings.caselessEndsWith(a, 'THE END', options),
      ];
      const pair = (length) => [flat('${a}', length, 'the end'), flat('${b}', length, 'THE END!')];
      job(...pair(1e4));
      const long = pair(${length});
      print(peakOf(() => job(...long)));`,
      SMALL_YOUNG_GENERATION,
    );
    expect(answer).toEqual([false, -1, 1, 7, true]);
    expect(rise).toBeLessThan(16);
  });

  test.each([
    'foldCase(text)',
    "foldCase(text, { normalize: 'identifier', ignoreAccents: true })",
    'caselessEquals(text, text.toUpperCase())',
    "caselessCompare(text, text.normalize('NFC'), { ignoreAccents: true })",
    "caselessReplaceAll(text, 'ΛΌΓΟΣ', 'x')",
    'sortStrings([text, text], { caseless: true })',
  ])('nothing large is kept after %s', (call) => {
    const kept = run(`
      const job = (text) => void strings.${call};
      const use = (length) => job(flat('Ένας λόγος ε\u0301γινε ', length));
      use(1e5);
      const before = reachable();
      use(2e6);
      print(reachable() - before);`);
    expect(kept).toBeLessThan(1);
  });

  test.each([
    ["foldCase(flat('ﷺ', 3.2e7), { normalize: 'compatibility' })"],
    ["caselessReplaceAll(flat('a', 1e4), 'A', flat('я', 1e6))"],
    ["caselessReplaceAll(flat('a', 1e6), 'A', flat('я', 1e4))"],
  ])('%s is too long, which a heap of 256 MB is enough to say', (call) => {
    const source = `try { strings.${call}; } catch (error) { print(error.name); }`;
    expect(run(source, '--max-old-space-size=256')).toBe('RangeError');
  });
});
