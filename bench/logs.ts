// Server logs in the common formats. No real ones can be shipped, so they are made from a seed.

import type { Random } from '../test/support/random.ts';
import { udhrText } from '../test/support/udhr.ts';

const WORDS = udhrText('eng').match(/\b[a-z]+\b/g) ?? [];
const PATHS = ['/', '/index.html', '/api/v2/orders', '/api/v2/users', '/static/app.js', '/login'];
const AGENTS = [
  'Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0',
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 Chrome/126.0.0.0 Safari/537.36',
  'curl/8.5.0',
];
const LEVELS = ['debug', 'info', 'info', 'info', 'warn', 'error'];
const SERVICES = ['sshd', 'cron', 'kernel', 'postgres', 'systemd', 'billing-worker'];

/** Makes one entry, which has `subject` somewhere in it. */
export type Format = (random: Random, subject: string) => string;

const twoDigits = (random: Random, limit: number): string =>
  String(random.below(limit)).padStart(2, '0');
const time = (random: Random): string => [24, 60, 60].map((n) => twoDigits(random, n)).join(':');
const address = (random: Random): string => `203.0.113.${random.below(256)}`;
const message = (random: Random): string =>
  Array.from({ length: 3 + random.below(6) }, () => random.pick(WORDS)).join(' ');

const accessLog: Format = (random, subject) =>
  `${address(random)} - - [14/Mar/2025:${time(random)} +0000] "GET ${random.pick(PATHS)}?q=${subject} ` +
  `HTTP/1.1" ${random.pick([200, 200, 304, 404])} ${random.below(90_000)} "-" "${random.pick(AGENTS)}"`;

const syslog: Format = (random, subject) =>
  `Mar 14 ${time(random)} web-${random.below(9)} ${random.pick(SERVICES)}[${random.below(32_768)}]: ` +
  `${message(random)} for ${subject} from ${address(random)}`;

const jsonLine: Format = (random, subject) =>
  JSON.stringify({
    time: `2025-03-14T${time(random)}Z`,
    level: random.pick(LEVELS),
    requestId: random.text([...'0123456789abcdef'], 16),
    user: subject,
    msg: message(random),
  });

/** The line of a request, whose URL has a search and a page to go back to. */
const requestLine: Format = (random, subject) => {
  const query = `q=${encodeURIComponent(`${subject} ${random.pick(WORDS)}`)}`;
  const url = `/search?${query}&next=${encodeURIComponent(random.pick(PATHS))}`;
  return JSON.stringify({ ...JSON.parse(jsonLine(random, random.pick(WORDS))), url });
};

/** A logger has coloured the level before it became JSON, which makes two layers of escapes. */
const colouredLine: Format = (random, subject) =>
  JSON.stringify({ ...JSON.parse(jsonLine(random, subject)), level: '\x1b[32minfo\x1b[39m' });

/** A handler has logged the body that it got, which puts JSON in JSON. */
const lineWithBody: Format = (random, subject) => {
  const items = [0, 1].map(() => ({ sku: random.below(90_000), name: random.pick(WORDS) }));
  const body = JSON.stringify({
    note: `${message(random)}\n${message(random)}`,
    next: random.pick(PATHS),
    items,
  });
  return JSON.stringify({ ...JSON.parse(requestLine(random, subject)), body });
};

const columns: Format = (random, subject) =>
  `${time(random)}  ${random.pick(LEVELS).toUpperCase().padEnd(7)}${random.pick(SERVICES).padEnd(18)}` +
  `${String(random.below(5000)).padStart(6)} ms  ${subject.padEnd(20)}  ${message(random)}`;

const indented: Format = (random, subject) =>
  JSON.stringify({ entry: JSON.parse(jsonLine(random, subject)) }, undefined, 4);

export const LOGS: readonly Format[] = [accessLog, syslog, jsonLine];
export const PLAIN_LOGS: readonly Format[] = [syslog, jsonLine];
export const SERVICE_LOGS: readonly Format[] = [
  requestLine,
  requestLine,
  requestLine,
  lineWithBody,
];
export const LOGS_WITH_BODIES: readonly Format[] = [lineWithBody];
export const COLOURED_LOGS: readonly Format[] = [colouredLine];
export const SPACED_LOGS: readonly Format[] = [columns, indented];

/** One in this many entries is about a word of the list. */
const ENTRIES_PER_MENTION = 50;

export function logEntry(
  random: Random,
  formats: readonly Format[],
  list: readonly string[],
): string {
  const subject = random.pick(random.below(ENTRIES_PER_MENTION) === 0 ? list : WORDS);
  return random.pick(formats)(random, subject);
}
