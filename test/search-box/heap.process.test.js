import { describe, expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';

describe('a heap of 64 MB', () => {
  const run = (source) =>
    evaluate(
      `import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
      function megabytes() {
        gc();
        gc();
        return (process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers) / 2 ** 20;
      }
      ${source}`,
      { flags: ['--max-old-space-size=64', '--expose-gc'] },
    );

  test('holds the queries of every code point, with and without a mark', () => {
    const growth = run(`const index = new SearchIndex(['a']);
      const before = megabytes();
      for (let first = 0; first < 0x110000; first += 256) {
        const page = Array.from({ length: 256 }, (_, at) => String.fromCodePoint(first + at));
        index.search(page.join(first % 4096 === 0 ? '\\u0301' : ''));
      }
      console.log(megabytes() - before);`);
    expect(growth).toBeLessThan(24);
  });

  test.each([
    ["'é'.repeat(5e6)"],
    ["'Müller & +1 '.repeat(5e6 / 12)"],
    ["'한글 '.repeat(5e6 / 3)"],
    ["'a' + '\\u0301\\u0323'.repeat(25e5)"],
    ["'क' + '\\u093f'.repeat(5e6)"],
  ])('holds the field %s', (text) => {
    const answers = run(`const text = ${text} + ' zebra';
      const hits = new SearchIndex([text], { typos: true }).search('zerba');
      console.log(JSON.stringify([hits.length, highlightRanges(text, 'zebra').length]));`);
    expect(answers).toEqual([1, 1]);
  });

  test('follows the list as it is now', () => {
    const [full, changed, emptied] =
      run(`const name = (count) => 'item ' + (count * 7919).toString(26).repeat(4);
      new SearchIndex([name(0)], { typos: true });
      const before = megabytes();
      const index = new SearchIndex(Array.from({ length: 10000 }, (_, at) => name(at)), { typos: true });
      const sizes = [megabytes() - before];
      for (let at = 0; at < 100000; at++) index.replace(name(at), name(at + 10000));
      sizes.push(megabytes() - before);
      for (let at = 100000; at < 110000; at++) index.delete(name(at));
      sizes.push(megabytes() - before + index.size);
      console.log(JSON.stringify(sizes));`);
    expect(changed).toBeLessThan(2.5 * full);
    expect(emptied).toBeLessThan(full / 4);
  });
});
