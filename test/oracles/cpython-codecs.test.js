import { readFileSync } from 'node:fs';
import { backendInfo } from 'icu-strings';
import { encode } from 'icu-strings/python';
import { describe, expect, test } from 'vitest';
import { Random } from '../support/random.ts';
import { ask, compareCalls, cpython, cpythonOutcomes, ourOutcome } from './cpython.ts';

const BUILT_IN = `ascii latin-1 utf-8 utf-8-sig utf-7 utf-16 utf-16-le utf-16-be utf-32 utf-32-le
  utf-32-be unicode-escape raw-unicode-escape`.split(/\s+/);

const MULTIBYTE =
  'big5 big5hkscs cp932 cp949 cp950 euc_jp euc_kr gb18030 gb2312 gbk shift_jis'.split(' ');

const HANDLERS = `strict ignore replace xmlcharrefreplace backslashreplace namereplace
  surrogateescape surrogatepass unknown`.split(/\s+/);

const PIECES = [...'aZ9+-/\\~? \n\0\x7féÿЖ人한똠😀\ufffd', '\ud800', '\udc7f', '\udc80', '\udcff'];

const randomText = (random) => random.text(PIECES, random.below(7));

describe.each([...BUILT_IN, 'cp1252', 'koi8-r', 'gbk', 'gb18030', 'shift_jis', 'euc_kr'])(
  '%s',
  (encoding) => {
    test('with each handler', () => {
      const random = new Random(encoding.length);
      const calls = HANDLERS.flatMap((errors) =>
        Array.from({ length: 300 }, () => ['encode', randomText(random), encoding, errors]),
      );
      expect(compareCalls(calls)).toContain('value');
    });

    test('with a registered handler', () => {
      const random = new Random(encoding.length);
      const bytes = [0, 1, 2, 4].map((length) => new Uint8Array(length).fill(0xfe));
      const replacements = ['', '<>', 'é', 'Ж', '\udc80', 5, ...bytes];
      const calls = Array.from({ length: 500 }, () => [
        'encodeWith',
        randomText(random),
        encoding,
        random.pick(replacements),
        random.pick([1, 1, 2, 3, -100]),
      ]);
      expect(compareCalls(calls)).toContain('value');
    });
  },
);

test('the built-in codecs, on code points from every block of 64', () => {
  const random = new Random(1);
  const text = Array.from({ length: 0x110000 / 64 }, (_, block) =>
    String.fromCodePoint(block * 64 + random.below(64)),
  ).join('');
  const latin1 = String.fromCharCode(...Array(256).keys());
  const calls = BUILT_IN.map((encoding) => ['encode', latin1 + text, encoding, 'backslashreplace']);
  expect(compareCalls(calls)).toEqual(['value']);
});

test('the letters that HKSCS has only with their marks', () => {
  const random = new Random(2);
  const calls = Array.from({ length: 500 }, () => [
    'encode',
    random.text([...'Êêa\u0304\u030c人'], 5),
    'big5hkscs',
    random.pick(['strict', 'replace']),
  ]);
  expect(compareCalls(calls)).toEqual(['UnicodeEncodeError', 'value']);
});

// The code pages use no character data, so one backend will do. docs/python.md holds the results.
describe.runIf(backendInfo().name === 'js')('as the docs say', () => {
  const docs = readFileSync(new URL('../../docs/python.md', import.meta.url), 'utf8');
  const namesIn = (text) => [...text.matchAll(/`(\w+)`/g)].map(([, name]) => name);

  const onA = (name) => ['encode', 'a', name];
  const outcomes = cpythonOutcomes(cpython.codecs.map(onA));
  const theirs = cpython.codecs.filter((_, index) => outcomes[index].error === undefined);
  const absent = theirs.filter((name) => ourOutcome(onA(name)).error === 'LookupError');

  test('only these codecs are absent', () => {
    const [, listed] = docs.match(/^These codecs of CPython's are absent(.*?)\n\n/ms);
    expect(namesIn(listed).sort()).toEqual([...absent, 'LookupError'].sort());
  });

  test('every alias of the others finds the same codec, however it is spelled', () => {
    const names = [...cpython.codecs, ...Object.keys(cpython.aliases)].filter(
      (name) => !absent.includes(cpython.aliases[name] ?? name) && name !== 'undefined',
    );
    const spellings = names.flatMap((name) => [
      name,
      ` ${name.toUpperCase().replaceAll('_', ' -')}!`,
      name.replaceAll('_', '.'),
      name.replaceAll('_', ''),
    ]);
    const text = 'aéőğāŋқαאعก人한';
    const calls = spellings
      .filter((name) => !absent.includes(cpython.aliases[name.replaceAll('.', '_')] ?? name))
      .map((name) => ['encode', text, name, 'replace']);
    expect(compareCalls(calls)).toEqual(['LookupError', 'value']);
  });

  /** No code page has a line feed inside a character, so one call encodes each character apart. */
  const linesUpTo = (end) =>
    Array.from({ length: end }, (_, codePoint) => String.fromCodePoint(codePoint))
      .filter((character) => character !== '\n')
      .join('\n');
  const texts = new Map([0x10000, 0x30000].map((end) => [end, linesUpTo(end)]));
  const codesIn = (bytes) => Buffer.from(bytes).toString('latin1').split('\n');

  /** How many characters only we encode, only CPython does, and both do with other bytes. */
  function countDifferences(name) {
    const end = MULTIBYTE.includes(name) ? 0x30000 : 0x10000;
    const expected = codesIn(Buffer.from(ask('code_page', name, end), 'hex'));
    const counts = [0, 0, 0];
    for (const [index, code] of codesIn(encode(texts.get(end), name, 'ignore')).entries()) {
      if (code !== expected[index]) counts[expected[index] === '' ? 0 : code === '' ? 1 : 2]++;
    }
    return counts;
  }

  const rows = docs.matchAll(/^\| (`.+?`) +\| ([\d,]+) +\| ([\d,]+) +\| ([\d,]+) +\|/gm);
  const documented = new Map(
    [...rows].flatMap(([, names, ...counts]) =>
      namesIn(names).map((name) => [name, counts.map((count) => Number(count.replace(',', '')))]),
    ),
  );
  const codePages = theirs.filter(
    (name) =>
      !absent.includes(name) &&
      !BUILT_IN.includes(name.replaceAll('_', '-')) &&
      !['charmap', 'iso8859_1'].includes(name),
  );

  test('this many code pages are there', () => {
    expect(docs).toContain(`${codePages.length} code pages`);
    expect(docs).toContain(`${codePages.length - documented.size} of them`);
  });

  test.each(codePages)('%s differs on this many characters', (name) => {
    expect(countDifferences(name)).toEqual(documented.get(name) ?? [0, 0, 0]);
  });
});
