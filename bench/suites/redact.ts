// Redaction: what reading escapes costs, and what a logger pays for it all.

import { devNull } from 'node:os';
import { CaselessSearcher } from 'icu-strings';
import { Redactor, type RedactorOptions } from 'icu-strings/redact';
import pino from 'pino';
import { referenceRedactor } from '../../test/reference/redact.ts';
import { referenceReplaced } from '../../test/reference/search.ts';
import { collect } from '../../test/support/searches.ts';
import { COLOURED_LOGS, LOGS_WITH_URLS, PLAIN_LOGS } from '../logs.ts';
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
  ['logs, no escapes', linesOf(logLines(PLAIN_LOGS)), 0.8],
  ['Russian, no escapes', linesOf(proseLines('rus')), 0.8],
  ['JSON, a URL in each line', linesOf(logLines(LOGS_WITH_URLS)), 0.5],
  ['JSON, colours in each line', linesOf(logLines(COLOURED_LOGS)), undefined],
] as const;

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
function loggerWith(
  streamWrite: (line: string) => string,
  isKept: boolean,
): (entry: object) => string {
  let last = '';
  const hooks = { streamWrite: (line: string) => (last = streamWrite(line)) };
  const logger = pino({ hooks }, isKept ? pino.destination(devNull) : { write() {} });
  return (entry) => {
    logger.info(entry, 'request');
    return last.slice(last.indexOf('"requestId"'));
  };
}

for (const [subject, formats] of [
  ['no escapes', PLAIN_LOGS.slice(1)],
  ['a URL in each line', LOGS_WITH_URLS],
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
      peers: [{ name: 'bare pino', run: bare, answers: false, target: 0.5 }],
    });
  }
}

// Under wholeWord a list has all that it takes to read escapes, but no base64.
const names = placeNames(10_000, ASCII_NAME);
const building = (options: RedactorOptions) => () =>
  new Redactor(names, options).includes(names[0]);
const [nanoseconds, ...others] = await bestTimes(
  [{}, { wholeWord: true }, { literal: true }].map(building),
  10,
);
report({
  job: 'new Redactor',
  subject: '10,000 names',
  nanoseconds,
  peers: ['without base64', 'literal'].map((name, index) => ({
    name,
    nanoseconds: others[index],
    wrong: 0,
  })),
});
