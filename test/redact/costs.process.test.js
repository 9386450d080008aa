// What redaction costs, by counts of steps and of bytes.

import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';

// Under js, every unit that is read goes through one of these methods.
const COUNTING = `
  let steps = 0;
  const { charCodeAt, indexOf } = String.prototype;
  Object.assign(String.prototype, {
    charCodeAt(index) { return steps++, charCodeAt.call(this, index); },
    indexOf(part, from = 0) {
      const index = indexOf.call(this, part, from);
      return (steps += (index < 0 ? this.length : index) - from), index;
    },
    includes(part, from) { return this.indexOf(part, from) >= 0; },
  });
  const stepsOf = (call) => ((steps = 0), call(), steps);
  const { Redactor } = await import('icu-strings/redact');`;

const counted = (script) => evaluate(COUNTING + script, { env: { ICU_STRINGS_BACKEND: 'js' } });

test.each([
  ['', '\\'],
  ['', '%25'],
  ['%', '25'],
  ['', '&amp;'],
  ['', '"'],
  ['', '+'],
  ['\x1b[', '1;'],
  ['\x1b]', 'a'],
  ['', '\x1b]'],
  ['', '#033]a'],
  ['jose', '%20'],
  ['h%75n', '\u00ad'],
  ['', 'h%75nter2'],
  ['', '%61'],
])('after %j, four times as much of %j takes about four times the steps', (start, piece) => {
  const growths = counted(`
    const redactor = new Redactor(['hunter2', 'José García', 'a"b', 'aaaaaaaa']);
    const inChunks = (text) => {
      const writer = redactor.writer();
      for (let at = 0; at < text.length; at += 4096) writer.write(text.slice(at, at + 4096));
      writer.end();
    };
    const [start, piece] = ${JSON.stringify([start, piece])};
    const ways = [(text) => redactor.redact(text), (text) => redactor.redact(Buffer.from(text)), inChunks];
    const [short, long] = [2 ** 17, 2 ** 19].map((length) => start + piece.repeat(length / piece.length));
    console.log(JSON.stringify(ways.map((way) => stepsOf(() => way(long)) / stepsOf(() => way(short)))));`);
  // What is read again grows by doubling, so a text can stop just before a step or just after it.
  expect(Math.max(...growths)).toBeLessThan(7);
  expect(Math.min(...growths)).toBeGreaterThan(1);
});

test('the steps for a text do not grow with how many terms overlap in it, or how long they are', () => {
  const [few, many, long] = counted(`
    const nested = (count) => Array.from({ length: count }, (_, index) => 'ж'.repeat(index + 1));
    const text = 'Ж'.repeat(100_000);
    const redactors = [nested(100), nested(1000), ['ж'.repeat(5000)]].map((terms) => new Redactor(terms, { literal: true }));
    console.log(JSON.stringify(redactors.map((redactor) => stepsOf(() => redactor.redact(text)))));`);
  expect(few).toBeGreaterThan(100_000);
  expect(Math.max(many, long)).toBeLessThan(1.5 * few);
});

test('adding a term to a long list takes a small part of the steps of making it', () => {
  const [making, adding] = counted(`
    const termOf = (index) => (Math.imul(index, 0x9e3779b1) >>> 0).toString(36).repeat(2) + '-%3D';
    let redactor;
    const making = stepsOf(() => (redactor = new Redactor(Array.from({ length: 5000 }, (_, index) => termOf(index)))));
    const adding = stepsOf(() => { for (let index = 0; index < 400; index++) redactor.add(termOf(-index)); });
    console.log(JSON.stringify([making, adding / 400]));`);
  expect(adding).toBeLessThan(making / 30);
});

test.each(['Buffer.from', 'String'])('a writer keeps of a %s only what it holds back', (kind) => {
  const [idle, holding, failed] = evaluate(
    `import { Redactor } from 'icu-strings/redact';
     const redactor = new Redactor(['a secret of many words'], { wholeWord: true });
     const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
     const chunkOf = (index) => ${kind}([index, 'a%20line\\n'.repeat(7000), 'a secret of m%61ny'].join(' '));
     const blanks = () => ${kind}(' '.repeat(63_000));
     for (let index = 0; index < 20; index++) [chunkOf(index), blanks()].forEach(redactor.writer().write);
     const start = used();
     const writers = Array.from({ length: 200 }, () => redactor.writer());
     const keptAfter = (use) => (writers.forEach(use), (used() - start) / writers.length);
     console.log(JSON.stringify([
       keptAfter((writer, index) => writer.write(chunkOf(index))),
       keptAfter((writer) => writer.write(blanks())),
       keptAfter((writer) => { try { writer.write(null); } catch {} }),
     ]));`,
    { flags: ['--expose-gc'] },
  );
  // Each chunk has 63,000 bytes.
  expect(Math.max(idle, failed)).toBeLessThan(12_000);
  expect(holding).toBeGreaterThan(50_000);
});

test('megabytes of escapes fit in a small heap', () => {
  const lengths = evaluate(
    `import { Redactor } from 'icu-strings/redact';
     const redactor = new Redactor(['hunter2', 'a b', 'q']);
     const pieces = ['\\\\\\\\\\\\', '%25', '%20', '\\x1b]0', '%71'];
     console.log(JSON.stringify(pieces.map((piece) => redactor.redact('a' + piece.repeat(1e6) + ' h%75nter2').length)));`,
    { flags: ['--max-old-space-size=32'] },
  );
  expect(lengths).toEqual(Array(5).fill(3e6 + 'a ***'.length));
});

test('a hit costs as much in a long chunk as in a short one', () => {
  const [short, long] = counted(`
    const redactor = new Redactor(['hunter2', 'Zq8vK2mX7pLw4RtY9bNc3HdF']);
    const costOfHit = (lines) => {
      const log = (word) => ['GET /?q=a%20b\\n'.repeat(lines), '\\n'].join(word).repeat(2);
      const [withHits, without] = [log('h%75nter2 Zq8vK2mX7pLw4RtY9b'), log('h%75nger2 zzzzzzzzzzzzzzzzzz')];
      redactor.redact(withHits + without);
      return stepsOf(() => redactor.redact(withHits)) - stepsOf(() => redactor.redact(without));
    };
    console.log(JSON.stringify([10, 2000].map(costOfHit)));`);
  expect(short).toBeGreaterThan(100);
  expect(long).toBeLessThan(1.2 * short);
});

test('a term that is listed costs nothing to add, and four times the terms four times the steps', () => {
  const [again, growth] = counted(`
    const termOf = (index) => 'eyJzdWIiOiI5ZjE3YzQy' + (Math.imul(index, 0x9e3779b1) >>> 0).toString(36).repeat(2);
    const making = (count) => stepsOf(() => new Redactor(Array.from({ length: count }, (_, index) => termOf(index))).redact(termOf(0)));
    const redactor = new Redactor([termOf(1)]);
    console.log(JSON.stringify([stepsOf(() => redactor.add(termOf(1))), making(2000) / making(500)]));`);
  expect(again).toBeLessThan(50);
  expect(growth).toBeLessThan(5);
});

test('a token that comes and goes beside others that start alike costs a small part of the list', () => {
  const [making, round] = counted(`
    const termOf = (index) => 'eyJzdWIiOiI5ZjE3YzQy' + (Math.imul(index, 0x9e3779b1) >>> 0).toString(36).repeat(2);
    let redactor;
    const making = stepsOf(() => (redactor = new Redactor(Array.from({ length: 400 }, (_, index) => termOf(index)))));
    const rounds = stepsOf(() => {
      for (let index = 1; index <= 100; index++) redactor.add(termOf(-index)), redactor.redact('x'), redactor.delete(termOf(-index));
    });
    console.log(JSON.stringify([making, rounds / 100]));`);
  expect(round).toBeLessThan(making / 10);
});
