import { describe, expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';
import { SMALL_YOUNG_GENERATION } from './memory.js';

const PRELUDE = `
  import * as strings from 'icu-strings';
  import * as python from 'icu-strings/python';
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

  test('nothing large is kept after a call', () => {
    const kept = run(`
      const calls = [
        (text) => strings.foldCase(text),
        (text) => strings.foldCase(text, { normalize: 'identifier', ignoreAccents: true }),
        (text) => strings.caselessEquals(text, text.toUpperCase()),
        (text) => strings.caselessCompare(text, text.normalize('NFC'), { ignoreAccents: true }),
        (text) => strings.caselessReplaceAll(text, 'ΛΌΓΟΣ', 'x'),
        (text) => strings.caselessIncludes('x', text.slice(0, 20 + Math.log10(text.length))),
        (text) => {
          // By now the needle has its pattern, and the engine would keep the text of its last match.
          for (let count = 0; count < 5000; count++) strings.caselessIncludes(text.slice(0, 30), 'OK');
          strings.caselessFindAll(text.slice(0, 300), 'OK').next();
        },
        (text) => strings.caselessFind(text, [text.slice(20, 40), 'x'], { normalize: 'search', wholeWord: true }),
        (text) => strings.compareCodePoints(text, text.slice(0, -1)),
        (text) => strings.sortStrings([text, text], { caseless: true }),
        (text) => python.encode(text, 'ascii', 'ignore'),
        (text) => python.isascii(text),
        (text) => python.len(text),
        (text) => python.splitlines(text),
      ];
      const use = (call, length) => void call(flat('Ena λόγος ε\u0301γινε 😀 ok\\n', length));
      const kept = [];
      for (const call of calls) {
        await use(call, 1e4);
        const before = reachable();
        await use(call, 1e6);
        if (reachable() - before > 1) kept.push(String(call));
      }
      print(kept);`);
    expect(kept).toEqual([]);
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
