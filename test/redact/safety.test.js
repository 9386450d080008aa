// Errors, limits and aborts, none of which may show a term or let held text out.

import { PassThrough } from 'node:stream';
import { inspect } from 'node:util';
import { parseWordList, Redactor } from 'icu-strings/redact';
import { describe, expect, test } from 'vitest';
import { cuttings, untilError } from '../support/searches.ts';

const redactor = new Redactor(['hunter2']);

function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('it did not throw');
}

test.each([
  [() => new Redactor('hunter2'), TypeError, /^terms must be an array .* got a string$/],
  [() => new Redactor(Object('hunter2')), TypeError, /^terms must be/],
  [
    () => new Redactor(['hunter2', undefined]),
    TypeError,
    /^terms\[1\] must be a string, but got undefined/,
  ],
  [() => new Redactor([4711]), TypeError, /^terms\[0\] must be a string, but got a number$/],
  [() => new Redactor(['a', 'hunter\ufffd']), RangeError, /^terms\[1\] holds U\+FFFD/],
  [() => new Redactor([], 'hunter2'), TypeError, /^options must be an object/],
  [() => new Redactor([], null), TypeError, /^options must be an object/],
  [() => new Redactor([], { mask: 1 }), TypeError, /^options.mask must be a string or a function/],
  [() => new Redactor([], { wholeWord: 1 }), TypeError, /^options.wholeWord/],
  [() => new Redactor([], { malformed: 'keep' }), RangeError, /^options.malformed/],
  [
    () => new Redactor(['4711'], { mask: Number }).redact('4711'),
    TypeError,
    /^the result of options.mask/,
  ],
  [
    () =>
      new Redactor(['hunter'], { mask: (found) => `${found}\ud800` }).redact(Buffer.from('hunter')),
    RangeError,
    /lone surrogates/,
  ],
  [() => new Redactor([], { literal: 1 }), TypeError, /^options.literal must be a boolean/],
  [
    () => new Redactor([], { normalize: 'canonical' }),
    RangeError,
    /^options.normalize must be one of/,
  ],
  [() => new Redactor([], { allow: 'hunter2' }), TypeError, /^options.allow must be an array/],
  [() => new Redactor([], { allow: [4711] }), TypeError, /^options.allow\[0\] must be a string/],
  [() => new Redactor([{ term: 4711 }]), TypeError, /^terms\[0\].term must be a string/],
  [() => new Redactor([{ text: 'hunter2' }]), TypeError, /^terms\[0\] must be a string/],
  [() => redactor.add({ term: 'a', wholeWord: 'hunter2' }), TypeError, /^terms\[0\].wholeWord/],
  [() => redactor.delete({ term: 'hunter2' }), TypeError, /^term must be a string/],
  [() => redactor.add('hunter'.repeat(12e6)), RangeError, /may have 67108864 code units in all/],
  [() => redactor.add(['hunter2']), TypeError, /^terms\[0\] must be a string, but got an array/],
  [() => redactor.redactJson({ password: 'hunter2' }), TypeError, /^json must be a string or/],
  [() => redactor.redactJson(Buffer.from('"hunter\xff"', 'latin1')), RangeError, /offset 7/],
  [() => redactor.redact(4711), TypeError, /^text must be a string or a Uint8Array/],
  [() => redactor.findAll({ password: 'hunter2' }), TypeError, /^text must be/],
  [() => redactor.includes(Buffer.from('hunter\xff', 'latin1')), RangeError, /offset 6/],
  [() => redactor.redactStream('hunter2'), TypeError, /^chunks must be/],
  [() => [Buffer.of(1), 'hunter2'].forEach(redactor.writer().write), TypeError, /as the first was/],
  [() => parseWordList(4711), TypeError, /^file must be a string or a Uint8Array/],
  [() => parseWordList(Buffer.from('hunter\xe9', 'latin1')), RangeError, /line 1/],
])('%s throws, and shows no secret', (call, type, message) => {
  const error = errorOf(call);
  expect(error).toBeInstanceOf(type);
  expect(error.message).toMatch(message);
  expect(error.message).not.toMatch(/hunter|4711/);
});

test('nothing that it gives shows a term or the text, and the last match of a RegExp has none', () => {
  const strict = new Redactor(parseWordList('hunter2\nhunter3'), { wholeWord: true });
  const writer = strict.writer();
  writer.write('ภ hunter');
  for (const value of [
    strict,
    writer,
    strict.findAll('hunter2'),
    strict.redactStream(['hunter2']),
  ]) {
    const shown = inspect(value, { showHidden: true, depth: null }) + JSON.stringify(value);
    expect(shown.includes('hunter')).toBe(false);
  }
  for (const call of [
    () => strict.redact('ภhunter2  x'),
    () => strict.redact('hunter%32'),
    () => strict.redactJson('"hunter2"'),
    () => strict.add('hunter %41\nhunter'),
    () =>
      new Redactor(['hunter hunter', 'hunter8Kq2Zx9Lm4Pw7Rt'])
        .writer()
        .write('68 75 6e hunter 73\n'),
  ]) {
    call();
    expect(RegExp.input.includes('hunter')).toBe(false);
  }
});

test('a mask gets the text of its stretch, and nothing else', () => {
  const calls = [];
  new Redactor(['ab', 'bc'], { mask: (...given) => String(calls.push(given)) }).redact('ABC ab');
  expect(calls).toEqual([['ABC'], ['ab']]);
});

describe('a writer', () => {
  test.each([String, Buffer.from, (text) => new TextEncoder().encode(text)])(
    'gives what is settled, of the kind that came in: %#',
    (kind) => {
      const writer = redactor.writer();
      const parts = ['a hun', 'te', 'r2\n', 'hunt'].map((text) => writer.write(kind(text)));
      expect([...parts, writer.end()]).toStrictEqual(
        ['a ', '', '***\n', '', 'hunt'].map((text) => kind(text)),
      );
    },
  );

  test('that got nothing gives an empty string', () => {
    expect(redactor.writer().end()).toBe('');
  });

  test.each([
    ['its end', (writer) => writer.end()],
    ['a wrong chunk', (writer) => errorOf(() => writer.write(1))],
    ['a bad byte', (writer) => errorOf(() => writer.write(Buffer.of(0xff)))],
  ])('is of no use after %s', (_, finish) => {
    const writer = redactor.writer();
    writer.write(Buffer.from('hunter'));
    finish(writer);
    expect(() => writer.write(Buffer.from('2'))).toThrow(/cannot be used after/);
    expect(() => writer.end()).toThrow(/cannot be used after/);
  });
});

describe.each(['*', () => '*'])('with the mask %s, held text stays back', (mask) => {
  const secrets = new Redactor(['hunter2', 'abab'], { mask });

  test.each([
    'x hunter2 hunter\xff2',
    'x h%75nter2 h%75\xffnter2 h%75nter2',
    'x h%75nter2 hun%\xff',
  ])('at the bad byte of %j, wherever the chunks are cut', async (text) => {
    for (const chunks of cuttings(Buffer.from(text, 'latin1'))) {
      expect(await untilError(secrets.redactStream(chunks))).toEqual([
        'x * ',
        expect.stringContaining('offset 16'),
      ]);
    }
  });

  test('when the source fails', async () => {
    function* source() {
      yield 'x hunter';
      throw new Error('gone');
    }
    expect(await untilError(secrets.redactStream(source()))).toEqual(['x ', 'gone']);
  });

  test('when the consumer leaves', async () => {
    const source = new PassThrough({ encoding: 'utf8' });
    source.write('x hunter');
    const parts = secrets.redactStream(source);
    expect((await parts.next()).value).toBe('x ');
    expect(await Promise.all([parts.next(), parts.return()])).toEqual([
      { done: true },
      { done: true },
    ]);
    expect(source.destroyed).toBe(true);
  });
});

test('a mask that throws lets out nothing from its stretch on', async () => {
  const mask = () => {
    throw new Error('no');
  };
  const text = Buffer.from(`x hunter2${'.'.repeat(200)}hunter2${'.'.repeat(200)}`);
  expect(await untilError(new Redactor(['hunter2'], { mask }).redactStream([text]))).toEqual([
    'x ',
    'no',
  ]);
});

test("under 'skip', bad bytes are copied, and part words", () => {
  const lenient = new Redactor(['Ann'], { malformed: 'skip', wholeWord: true });
  expect(lenient.redact(Buffer.from('x\xe9Ann\xe9', 'latin1')).toString('latin1')).toBe(
    'x\xe9***\xe9',
  );
  const escaped = Buffer.from('\xe2\x82 A%6En\xff\xc3\xa9 \xf0%41nn', 'latin1');
  for (const chunks of cuttings(escaped)) {
    const writer = lenient.writer();
    const output = Buffer.concat([...chunks.map((chunk) => writer.write(chunk)), writer.end()]);
    expect(output.toString('latin1')).toBe('\xe2\x82 ***\xff\xc3\xa9 \xf0***');
  }
});
