// When the text of a stream comes out, and how a stream ends.

import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { CaselessSearcher, caselessFind, caselessFindAll, foldCase } from 'icu-strings';
import { describe, expect, test } from 'vitest';
import { referenceMatches, referenceReplaced } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { ALL_MODES } from '../support/cases.ts';
import { Random } from '../support/random.ts';
import { collect, cuttings, fewGroups, textAndNeedles, untilError } from '../support/searches.ts';

const SEARCH = { normalize: 'search' };
const CANONICAL = { normalize: 'canonical' };

/** What comes out before a second chunk is asked for. */
async function atOnce(searcher, chunk) {
  function* source() {
    yield chunk;
    throw new Error('no more yet');
  }
  const [output] = await untilError(searcher.replaceAllInStream(source(), '*'));
  return output;
}

describe('text that can be part of no match is not held back', () => {
  test.each([
    ['hunter2', SEARCH, 'data: with\n\n', 'data: with\n\n'],
    ['hunter2', CANONICAL, 'GET /health\n', 'GET /health\n'],
    ['hunter2', SEARCH, 'go forth.', 'go forth.'],
    ['hunter2', SEARCH, 'with ', 'with '],
    ['hunter2', SEARCH, 'a hÚ', 'a '],
    ['ιχθύς', SEARCH, 'ok\n', 'ok\n'],
    ['ιχθύς', SEARCH, 'ok\r\n  ', 'ok\r\n'],
    ['ιχθύς', SEARCH, 'ok\n\u037a', 'ok\n'],
    ['ιχθύς', CANONICAL, 'ok\u2028', 'ok\u2028'],
    ['ιχθύς', SEARCH, 'ok', 'o'],
    ['ok\n', CANONICAL, 'OK\n', '*'],
    ['ok go', SEARCH, 'is ok\n', 'is '],
    ['hunter2', SEARCH, '한국', '한국'],
    ['나', SEARCH, '아 하', '아 '],
    ['😀', SEARCH, 'ok', 'ok'],
  ])('with %j under %j, %j gives %j', async (needle, options, text, expected) => {
    for (const chunk of [text, Buffer.from(text)]) {
      expect(await atOnce(new CaselessSearcher(needle, options), chunk)).toBe(expected);
    }
  });

  test.each(ALL_MODES)('under %j, a line with no match open comes out whole', async (mode) => {
    const random = new Random(80);
    for (let round = 0; round < 100; round++) {
      const [text, all] = textAndNeedles(random, fewGroups(random, mode), 8);
      const needles = all.filter((needle) => !/[ \n]/.test(foldCase(needle, mode)));
      const options = { ...mode, wholeWord: round % 3 === 0 };
      const line = `${text.toWellFormed()}\n`;
      const expected = referenceReplaced(line, referenceMatches(line, needles, options), () => '*');
      agree(await atOnce(new CaselessSearcher(needles, options), line), expected, [line, needles]);
    }
  });
});

describe('a line break takes no marks', () => {
  test.each([...'\n\v\f\r\x85\u2028\u2029'])('as %j', (lineBreak) => {
    const text = `a${lineBreak}\u093f`;
    expect(caselessFind(text, `a${lineBreak}`, CANONICAL)).toEqual({ start: 0, end: 2 });
    for (const options of [CANONICAL, SEARCH]) {
      expect(caselessFind(text, '\u093f', options)).toEqual({ start: 2, end: 3 });
    }
  });

  test('wherever it stands among spaces and marks, and wherever a stream is cut', async () => {
    const random = new Random(81);
    const pieces = [...'x\n\n \u0301\u0345\u037a\u200b\u093f'];
    const needles = ['ι', ' ', ' ι', 'x ', 'ιx', '\u093f', ' x', 'x x', ''];
    for (let round = 0; round < 1200; round++) {
      const text = random.text(pieces, 7);
      const needle =
        round % 2 ? random.pick(needles) : [random.pick(needles), random.pick(needles)];
      const options = {
        ...random.pick([SEARCH, SEARCH, { normalize: 'identifier' }]),
        wholeWord: round % 5 === 0,
      };
      const expected = referenceMatches(text, needle, options);
      agree([...caselessFindAll(text, needle, options)], expected, [text, needle, options]);
      const searcher = new CaselessSearcher(needle, options);
      for (const chunks of cuttings(text)) {
        agree(await collect(searcher.findAllInStream(chunks)), expected, [chunks, needle, options]);
      }
    }
  });
});

describe('what comes out before an error does not depend on the chunks', () => {
  test.each([
    ['key', {}, 'a key b ', 'a * b '],
    [['key', 'keys'], CANONICAL, 'key ', '* '],
    [['key', 'keys'], {}, 'a key', 'a '],
    ['key', { wholeWord: true }, 'é key', 'é '],
  ])('with %j under %j, %j and a bad byte give %j', async (needle, options, text, expected) => {
    const searcher = new CaselessSearcher(needle, options);
    const bytes = Buffer.concat([Buffer.from(text), Buffer.of(0xff), Buffer.from(' key')]);
    for (const chunks of cuttings(bytes)) {
      expect(await untilError(searcher.replaceAllInStream(chunks, '*'))).toEqual([
        expected,
        expect.stringContaining(`malformed at byte offset ${Buffer.byteLength(text)}`),
      ]);
    }
  });

  test('a space settles a match before a bad byte', () => {
    const bytes = Buffer.from('key \xff', 'latin1');
    expect(caselessFind(bytes, ['key', 'keys'], CANONICAL)).toEqual({
      start: 0,
      end: 3,
      needle: 0,
    });
  });

  test.each(ALL_MODES)('under %j, it is what the valid bytes give at once', async (mode) => {
    const random = new Random(82);
    for (let round = 0; round < 30; round++) {
      const [core, needles] = textAndNeedles(random, fewGroups(random, mode), 6);
      const valid = Buffer.from('#'.repeat(random.pick([0, 0, 70])) + core);
      const searcher = new CaselessSearcher(needles, { ...mode, wholeWord: round % 3 === 0 });
      const expected = await atOnce(searcher, valid);
      for (const chunks of cuttings(Buffer.concat([valid, Buffer.of(0xff, 0x20)]))) {
        const [output] = await untilError(searcher.replaceAllInStream(chunks, '*'));
        agree(output, expected, [core, needles, chunks]);
      }
    }
  });

  test('a replacement that throws lets out nothing from its match on', async () => {
    const fail = () => {
      throw new Error('no');
    };
    for (const chunks of cuttings('a key b key')) {
      const parts = new CaselessSearcher('key').replaceAllInStream(chunks, fail);
      expect(await untilError(parts)).toEqual(['a ', 'no']);
    }
  });
});

describe('ending the iterator ends the source', () => {
  const searcher = new CaselessSearcher('secret');
  const methods = {
    findAllInStream: (source) => searcher.findAllInStream(source),
    replaceAllInStream: (source) => searcher.replaceAllInStream(source, '*'),
    'one on another': (source) =>
      searcher.findAllInStream(searcher.replaceAllInStream(source, 'secret')),
  };

  function webStream() {
    const state = { isOpen: true };
    const stream = new ReadableStream({
      start: (controller) => controller.enqueue('a secret sec'),
      cancel: () => void Object.assign(state, { isOpen: false }),
    });
    return [stream, () => state.isOpen || stream.locked];
  }

  // Each gives one chunk, and then nothing for ever.
  const sources = {
    'a Node stream'() {
      const stream = new PassThrough();
      stream.write('a secret sec');
      return [stream, () => !stream.destroyed];
    },
    'a web stream': webStream,
    'a web stream with no async iterator'() {
      const [stream, isOpen] = webStream();
      return [{ getReader: () => stream.getReader() }, isOpen];
    },
  };

  describe.each(Object.keys(sources))('%s', (kind) => {
    const cases = Object.keys(methods).flatMap((name) => [0, 1, 2].map((reads) => [name, reads]));
    test.each(cases)('under %s, after %i calls of next', async (name, reads) => {
      for (const way of ['return', 'throw']) {
        const [source, isOpen] = sources[kind]();
        const results = methods[name](source);
        if (reads > 0) expect((await results.next()).done).toBe(false);
        const waiting = reads > 1 ? results.next() : undefined;
        await setImmediate();
        const error = new URIError('stop');
        if (way === 'throw') await expect(results.throw(error)).rejects.toBe(error);
        else expect(await results.return()).toEqual({ done: true });
        await setImmediate();
        expect(isOpen()).toBe(false);
        // What was held back stays so.
        expect(await (waiting ?? results.next())).toEqual({ done: true });
      }
    });
  });

  test('a pipeline settles when its client leaves', async () => {
    const idle = new PassThrough();
    const response = new Writable({ write: (_, __, done) => done() });
    const piped = pipeline(Readable.from(searcher.replaceAllInStream(idle, '*')), response);
    await setImmediate();
    response.destroy();
    await expect(piped).rejects.toThrow(/Premature close/);
    expect(idle.destroyed).toBe(true);
  });

  test('a web stream of the results can be cancelled while it waits', async () => {
    const idle = new PassThrough();
    const reader = ReadableStream.from(searcher.replaceAllInStream(idle, '*')).getReader();
    const waiting = reader.read();
    await setImmediate();
    await reader.cancel();
    expect([(await waiting).done, idle.destroyed]).toEqual([true, true]);
  });

  test.each(Object.keys(methods))('under %s, a web stream is told why', async (name) => {
    const error = new URIError('stop');
    const endings = [
      (results) => results.return(error),
      (results) => results.throw(error).catch(() => {}),
      (results) => ReadableStream.from(results).cancel(error),
    ];
    for (const end of endings) {
      const reasons = [];
      await end(methods[name](new ReadableStream({ cancel: (reason) => reasons.push(reason) })));
      expect(reasons).toEqual([error]);
    }
  });

  test('a web stream is told of an error in its chunks', async () => {
    const reasons = [];
    const source = new ReadableStream({
      start: (controller) => controller.enqueue(Uint8Array.of(0xff, 0x61)),
      cancel: (reason) => reasons.push(reason),
    });
    const error = await collect(searcher.findAllInStream(source)).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(RangeError);
    expect(reasons).toEqual([error]);
  });

  test('a file that was never read is closed', async () => {
    const file = createReadStream('package.json');
    await once(file, 'open');
    await Promise.all([searcher.findAllInStream(file).return(), once(file, 'close')]);
    expect(file.closed).toBe(true);
  });

  test('a file that cannot be opened does not end the process', async () => {
    const file = createReadStream('no such file');
    await searcher.findAllInStream(file).return();
    await new Promise((resolve) => file.on('close', resolve));
    expect(file.destroyed).toBe(true);
  });

  test('a generator that waits for ever does not keep the consumer waiting', async () => {
    async function* stuck() {
      yield await new Promise(() => {});
    }
    const results = searcher.findAllInStream(stuck());
    const waiting = results.next();
    expect([await results.return(), await waiting]).toEqual([{ done: true }, { done: true }]);
  });

  test('a web stream with no async iterator is read to its end, and released', async () => {
    const stream = new Blob(['a sec', 'ret']).stream();
    const parts = searcher.replaceAllInStream({ getReader: () => stream.getReader() }, '*');
    expect([await untilError(parts), stream.locked]).toEqual([['a *'], false]);
  });
});
