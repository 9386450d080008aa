import { runInNewContext } from 'node:vm';
import {
  CaselessSearcher,
  caselessFind,
  caselessFindAll,
  caselessIncludes,
  caselessReplaceAll,
} from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceMatches, referenceReplaced } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { ALL_MODES, FOLDING_MODES } from '../support/cases.ts';
import { Random } from '../support/random.ts';
import { collect, fewGroups, inUtf8, textAndNeedles } from '../support/searches.ts';

const utf8 = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
/** Every offset through the widest step of a kernel, and into the next. */
const STEP_OFFSETS = [...Array(300).keys()];

const wellFormed = (groups) => groups.map((group) => group.map((text) => text.toWellFormed()));

/** A searcher that has been through enough bytes to have its vector path, if it can have one. */
function warmSearcher(needle, options) {
  const searcher = new CaselessSearcher(needle, options);
  searcher.find(Buffer.alloc(20_000, '#'));
  return searcher;
}

describe.each(ALL_MODES)('under %j', (mode) => {
  test('the matches are those of the decoded text', () => {
    const random = new Random(30);
    let found = 0;
    for (let round = 0; round < 120; round++) {
      const [text, needles] = textAndNeedles(
        random,
        wellFormed(fewGroups(random, mode)),
        round % 10 ? 10 : 150,
      );
      const needle = round % 2 ? needles : needles[0];
      const options = { ...mode, wholeWord: round % 3 === 0 };
      const matches = referenceMatches(text, needle, options);
      const input = [text, needle, options];
      agree([...caselessFindAll(utf8(text), needle, options)], inUtf8(text, matches), input);
      const bracket = (matched) => `[${matched}]`;
      agree(
        caselessReplaceAll(utf8(text), needle, bracket, options),
        utf8(referenceReplaced(text, matches, bracket)),
        input,
      );

      const offsets = [0, 1].map(
        () => [...text].slice(0, random.below(text.length)).join('').length,
      );
      const [start, end] = offsets.sort((a, b) => a - b);
      const [range] = inUtf8(text, [{ start, end }]);
      agree(
        [...caselessFindAll(utf8(text), needle, { ...options, from: range.start, to: range.end })],
        inUtf8(text, referenceMatches(text, needle, { ...options, from: start, to: end })),
        [...input, start, end],
      );
      found += matches.length;
    }
    expect(found).toBeGreaterThan(150);
  });
});

test.each(FOLDING_MODES)(
  'under %j, a match is found at every lane, offset and end of a view',
  (mode) => {
    const random = new Random(31);
    let found = 0;
    for (const offset of STEP_OFFSETS) {
      const [core, needles] = textAndNeedles(random, wellFormed(fewGroups(random, mode)), 14);
      const needle = offset % 4 ? needles[0] : core;
      const options = { ...mode, wholeWord: offset % 5 === 0 };
      const filler = random.pick(['#', 'ж', '語', '😺']);
      const text =
        filler.repeat(40) +
        '#'.repeat(offset) +
        core +
        filler.repeat(random.pick([0, 1, 300, 300]));
      const view = Uint8Array.from(utf8('\u0080'.repeat(offset % 7), text)).subarray(
        2 * (offset % 7),
      );
      const expected = inUtf8(text, referenceMatches(text, needle, options));
      agree([...warmSearcher(needle, options).findAll(view)], expected, [text, needle, options]);
      found += expected.length;
    }
    expect(found).toBeGreaterThan(150);
  },
);

describe('bytes that are not UTF-8', () => {
  const FAULTS = [
    '80',
    'bf',
    'c0 80',
    'c1 bf',
    'c2',
    'e0 9f bf',
    'e2 82',
    'ed a0 80',
    'f0 8f bf bf',
    'f0 9f 98',
    'f4 90 80 80',
    'f5 80 80 80',
    'ff',
  ];
  const bytesOf = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');

  test.each(FAULTS)('%s is an error at its offset in every lane, or is skipped', (hex) => {
    const [strict, lenient] = ['error', 'skip'].map((malformed) =>
      warmSearcher('END', { malformed }),
    );
    // These lie just on the right side of each rule.
    const valid = '\u0080\u07ff\u0800\ud7ff\ue000\ufffd\u{10000}\u{10ffff}'.repeat(4);
    for (const offset of STEP_OFFSETS) {
      const before = utf8(valid, '#'.repeat(offset));
      const bytes = utf8(before, bytesOf(hex), '#'.repeat([0, 300, 1100][offset % 3]), 'end');
      expect(() => strict.find(bytes)).toThrow(`malformed at byte offset ${before.length}.`);
      agree(lenient.find(bytes), { start: bytes.length - 3, end: bytes.length }, offset);
    }
    expect(() => strict.find(bytesOf(hex))).toThrow(RangeError);
  });

  // A list has the kernels decode, which they do a register at a time where no sequence has four bytes.
  test.each(FAULTS)('%s is found in every lane among sequences of two and three bytes', (hex) => {
    const random = new Random(26);
    const letters = [...'#\u0080я\u07ff\u0800語\ud7ff\ue000\ufffd'];
    const [strict, lenient] = ['error', 'skip'].map(
      (malformed) => new CaselessSearcher(['КОНЕЦ', '終わり'], { malformed }),
    );
    for (let count = 0; count < 200; count++) {
      const before = utf8(random.text(letters, count));
      const rest = utf8(before, bytesOf(hex), '#', random.text(letters, 80));
      const bytes = utf8(rest, ['конец', '終わり'][count % 2], random.text(letters, 80));
      expect(() => strict.find(bytes)).toThrow(new RegExp(`at byte offset ${before.length}\\b`));
      const end = rest.length + 10 - (count % 2);
      agree(lenient.find(bytes), { start: rest.length, end, needle: count % 2 }, count);
    }
  });

  test('under skip they match nothing, are copied, and count as a decoder counts them', () => {
    const options = { malformed: 'skip' };
    for (const fault of FAULTS.map(bytesOf)) {
      const bytes = utf8('a', fault, 'B\ufffd');
      expect(caselessReplaceAll(bytes, ['ab', '\ufffd', 'b'], '-', options)).toEqual(
        utf8('a', fault, '--'),
      );
      expect([...caselessFindAll(bytes, '', options)]).toHaveLength(bytes.toString().length + 1);
    }
  });

  test('a match that is settled before them is still given', () => {
    const bytes = utf8('one two', [0xe9], ' one');
    const matches = caselessFindAll(bytes, ['ONE', 'TWO']);
    expect([matches.next().value.end, matches.next().value.end]).toEqual([3, 7]);
    expect(() => matches.next()).toThrow(/offset 7\. Decode it first.*, or pass malformed: 'skip'/);
    // These depend on what the faulty byte was meant to be.
    for (const options of [{ wholeWord: true }, { normalize: 'canonical' }]) {
      expect(() => caselessFind(bytes, 'two', options)).toThrow(RangeError);
    }
    expect(() => caselessFind(bytes, ['two', 'twos'])).toThrow(RangeError);
  });
});

describe('a text file', () => {
  const lines = ['Grüße aus der', 'Straße am Fluß', ''];

  test.each(['', '\ufeff'].flatMap((mark) => ['\n', '\r\n', '\r'].map((end) => [mark, end])))(
    'that starts with %j and has %j gives the same matches',
    (mark, end) => {
      const file = utf8(mark, lines.join(end));
      for (const [needles, options, expected] of [
        [['GRÜSSE', 'FLUSS'], { wholeWord: true }, ['Grüße', 'Fluß']],
        [['grusse', 'der strasse'], { normalize: 'search' }, ['Grüße', `der${end}Straße`]],
      ]) {
        const found = [];
        const result = caselessReplaceAll(
          file,
          needles,
          (matched) => found.push(matched) && matched,
          options,
        );
        expect([found, result]).toEqual([expected, file]);
      }
    },
  );

  const utf16 = (mark) => Buffer.from(mark + lines.join('\n'), 'utf16le');

  test.each([
    ['UTF-16LE', utf16('\ufeff'), /offset 0, and it looks like UTF-16.* do not pass malformed/],
    ['UTF-16BE', utf16('\ufeff').swap16(), /offset 0, and it looks like UTF-16/],
    ['UTF-16 with no mark', utf16(''), /offset 4, and it looks like UTF-16/],
    ['Windows-1252', Buffer.from(lines.join('\n'), 'latin1'), /offset 2\. Decode/],
  ])('in %s is an error', (_, file, message) => {
    expect(() => caselessIncludes(file, 'straße')).toThrow(message);
  });
});

test.each([{ from: 2 }, { to: 2 }])('%j, inside a sequence, is an error that says so', (range) => {
  expect(() => caselessFind(utf8('aéb'), 'b', range)).toThrow(/a character may have been cut/);
});

describe('memory', () => {
  const text = `${'я'.repeat(3000)} Straße ${'я'.repeat(3000)} STRASSE`;
  const expected = inUtf8(text, referenceMatches(text, 'strasse'));
  const { length } = utf8(text);
  const filled = (buffer) => {
    const bytes = new Uint8Array(buffer);
    bytes.set(utf8(text));
    return bytes;
  };
  const resizable = () => filled(new ArrayBuffer(length, { maxByteLength: 2 * length }));
  const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

  test('may be shared, resizable or of another realm', () => {
    const foreign = runInNewContext('Uint8Array').from(utf8(text));
    for (const bytes of [filled(new SharedArrayBuffer(length)), resizable(), foreign]) {
      expect([...caselessFindAll(bytes, 'strasse')]).toEqual(expected);
    }
  });

  test.each([
    ['detached', () => filled(new ArrayBuffer(length)), detach],
    ['shrunk', resizable, (bytes) => bytes.buffer.resize(6100)],
  ])('that is %s in the middle of a search is an error', (_, make, spoil) => {
    const [first, second] = [make(), make()];
    const matches = caselessFindAll(first, 'strasse');
    matches.next();
    spoil(first);
    expect(() => [...matches]).toThrow(/detached or shrunk/);
    expect(() => caselessReplaceAll(second, 'strasse', () => String(spoil(second)))).toThrow(
      TypeError,
    );
  });

  test('that is gone before it is an error too', () => {
    const bytes = filled(new ArrayBuffer(length));
    detach(bytes);
    expect(() => caselessIncludes(bytes, 'a')).toThrow(/^text must have its memory/);
  });

  test('is not blamed when the stack runs out', () => {
    const bytes = utf8(text);
    const errors = new Set();
    // On the way back up, each call has a little more stack than the last.
    const deepest = () => {
      try {
        return deepest();
      } catch {}
      try {
        return [...caselessFindAll(bytes, 'strasse')];
      } catch (error) {
        errors.add(error);
        throw error;
      }
    };
    expect(deepest()).toEqual(expected);
    expect(new Set([...errors].map(String))).toEqual(
      new Set(['RangeError: Maximum call stack size exceeded']),
    );
  });

  test.each([0, 1, 5000])('of a result with %i matches holds nothing else', async (count) => {
    const searcher = new CaselessSearcher('key');
    const bytes = utf8(`a ${'KEY, '.repeat(count)}b`);
    const results = [
      searcher.replaceAll(bytes, '*'),
      ...(await collect(searcher.replaceAllInStream([bytes], () => '*'))),
    ];
    const wanted = utf8(`a ${'*, '.repeat(count)}b`);
    expect(results.map(({ buffer }) => Buffer.from(buffer))).toEqual([wanted, wanted]);
  });

  test('a replace gives new bytes of the kind that came in', () => {
    for (const bytes of [utf8('abc'), Uint8Array.of(97, 98, 99)]) {
      const result = caselessReplaceAll(bytes, 'x', '-');
      bytes.fill(0);
      expect([result.constructor, ...result]).toEqual([bytes.constructor, 97, 98, 99]);
    }
  });
});

test.each([
  [
    () => caselessFind(new Uint16Array(1), 'a'),
    TypeError,
    /^text must be a string or a Uint8Array/,
  ],
  [() => caselessFind(new ArrayBuffer(1), 'a'), TypeError, /^text/],
  [() => caselessFind(utf8('é'), 'a', { to: 3 }), RangeError, /^options.to .* 0 to 2/],
  [() => caselessFind(utf8('é'), 'a', { from: 1 }), RangeError, /offset 1/],
  [() => caselessFind(utf8('a'), utf8('a')), TypeError, /^needle\[0\] must be a string/],
  [() => caselessFind('a', 'a', { malformed: 'replace' }), RangeError, /^options.malformed/],
  [
    () => caselessReplaceAll(utf8('a'), 'a', '\ud800'),
    RangeError,
    /^replacement must be free of lone/,
  ],
])('%s throws', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
