// Redaction: what reading escapes costs, and what a logger pays for it all.

import { devNull } from 'node:os';
import { CaselessSearcher } from 'icu-strings';
import { Redactor, type RedactorOptions } from 'icu-strings/redact';
import pino from 'pino';
import { referenceRedactor } from '../../test/reference/redact.ts';
import { referenceReplaced } from '../../test/reference/search.ts';
import { Random } from '../../test/support/random.ts';
import { collect } from '../../test/support/searches.ts';
import { COLOURED_LOGS, LOGS_WITH_BODIES, PLAIN_LOGS, SERVICE_LOGS } from '../logs.ts';
import { race, report } from '../race.ts';
import { fresh } from '../samples.ts';
import { bestTimes, chunksOf, lengthOf } from '../streaming.ts';
import {
  ASCII_NAME,
  alternatives,
  type Lines,
  logLines,
  placeNames,
  proseLines,
  textOf,
} from '../word-lists.ts';

const terms = placeNames(100, ASCII_NAME);
const redactor = new Redactor(terms);
const literal = new Redactor(terms, { literal: true });

const linesOf = (lines: Lines): string[] =>
  textOf(lines, terms, 2 ** 18)
    .split(/(?<=\n)/)
    .map(fresh);

function referenceFor(options: RedactorOptions): (line: string) => string {
  const findAll = referenceRedactor(terms, options);
  return (line) => referenceReplaced(line, findAll(line), () => '***');
}

/** A job for `bestTimes`, whose whole output is first checked. */
async function streaming(
  one: Redactor,
  bytes: Buffer,
  expected: string,
): Promise<() => Promise<boolean>> {
  const output = Buffer.concat(await collect(one.redactStream(chunksOf(bytes))));
  const isRight = String(output) === expected;
  return async () =>
    (await lengthOf(one.redactStream(chunksOf(bytes)))) === output.length && isRight;
}

const [expected, expectedLiterally] = [{}, { literal: true }].map(referenceFor);
const pattern = alternatives(terms, 'giu');
const texts = [
  ['logs, no escapes', linesOf(logLines(PLAIN_LOGS)), 0.4],
  ['Russian, no escapes', linesOf(proseLines('rus')), 0.4],
  ['JSON, URLs and some bodies', linesOf(logLines(SERVICE_LOGS)), 0.35],
  ['JSON, colours in each line', linesOf(logLines(COLOURED_LOGS)), 0.3],
] as const;

// A race is too short for the engine to compile what only one line in fifty reaches.
for (const end = performance.now() + 2000; performance.now() < end; ) {
  for (const line of texts.flatMap(([, lines]) => lines)) {
    for (const one of [redactor, literal]) one.redact(line);
    if (line.startsWith('{')) redactor.redactJson(line);
  }
}

for (const [subject, inputs, target] of texts) {
  await race<string>({
    job: 'redact, on a line, with 100 terms',
    subject,
    inputs,
    expected,
    ours: (line) => redactor.redact(line),
    peers: [
      { name: 'literal', run: (line) => literal.redact(line), target },
      { name: 'RegExp', run: (line) => line.replace(pattern, '***') },
    ],
  });
}

const searcher = new CaselessSearcher(terms, { normalize: 'search' });
for (const [subject, lines, target] of texts) {
  const whole = (redacted: (line: string) => string): string =>
    lines.map(redacted).join('').repeat(16);
  const bytes = Buffer.from(whole(String));
  const [nanoseconds, literally, replacing] = await bestTimes([
    await streaming(redactor, bytes, whole(expected)),
    await streaming(literal, bytes, whole(expectedLiterally)),
    async () =>
      (await lengthOf(searcher.replaceAllInStream(chunksOf(bytes), '***'))) < bytes.length,
  ]);
  report({
    job: 'redactStream over 4 MB, with 100 terms',
    subject,
    nanoseconds,
    peers: [
      { name: 'literal', nanoseconds: literally, wrong: 0, target },
      { name: 'replaceAllInStream', nanoseconds: replacing, wrong: 0 },
    ],
  });
}

/** Logs as pino does by default, with a write to a file for each line. The null device spares the disk. */
function loggerWith(change: (line: string) => string, isKept: boolean): (entry: object) => string {
  let last = '';
  const destination = isKept ? pino.destination(devNull) : { write(_: string) {} };
  const write = (line: string): void => {
    last = change(line);
    destination.write(last);
  };
  const logger = pino({}, { write });
  return (entry) => {
    logger.info(entry, 'request');
    return last.slice(last.indexOf('"requestId"'));
  };
}

for (const [subject, formats, target] of [
  ['no escapes', PLAIN_LOGS.slice(1), undefined],
  ['URLs and some bodies', SERVICE_LOGS, 0.55],
  ['a body in each line', LOGS_WITH_BODIES, 0.45],
] as const) {
  const inputs = linesOf(logLines(formats)).map((line): object => {
    const { time, level, msg, ...fields } = JSON.parse(line);
    return { ...fields, text: msg };
  });
  for (const isKept of [true, false]) {
    const bare = loggerWith(String, isKept);
    await race<object>({
      job: `pino with redactJson and 100 terms, ${isKept ? 'writing each line' : 'writing nothing'}`,
      subject,
      inputs,
      expected: (entry) => expected(bare(entry)),
      ours: loggerWith((line) => redactor.redactJson(line), isKept),
      peers: [{ name: 'bare pino', run: bare, answers: false, target }],
    });
  }
}

const random = new Random(1);
const BASE62 = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
const tokens = Array.from({ length: 100_000 }, () => fresh(random.text(BASE62, 32)));

const building = (list: string[], options?: RedactorOptions) => (): boolean =>
  new Redactor(list, options).includes(list[0]);

/** Each term is used as soon as it is added, so that no work can be put off. */
const adding = (list: string[]) => (): boolean => {
  const growing = new Redactor([]);
  for (const term of list) {
    growing.add(term);
    growing.redact('ok');
  }
  return growing.includes(list[0]);
};

const few = tokens.slice(0, 3000);
const lists = [
  [
    'new Redactor',
    '100,000 tokens',
    building(tokens),
    'literal',
    building(tokens, { literal: true }),
    1 / 2,
  ],
  ['add, one at a time', '3,000 tokens', adding(few), 'all at once', building(few), 1 / 3],
  [
    'add, one at a time',
    'one token 10,000 times',
    adding(Array(10_000).fill(few[0])),
    '3,000 at once',
    building(few),
    undefined,
  ],
] as const;
for (const [job, subject, ours, name, peer, target] of lists) {
  const [nanoseconds, theirs] = await bestTimes([ours, peer], 4);
  report({ job, subject, nanoseconds, peers: [{ name, nanoseconds: theirs, wrong: 0, target }] });
}
