// Real programs that print a string, each with its own escapes. A writer takes many strings at once.

import { execFileSync } from 'node:child_process';
import { escape as escapeQuery } from 'node:querystring';
import { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import pino from 'pino';
import winston from 'winston';

export type Writer = (texts: string[]) => string[];

const each =
  (write: (text: string) => string): Writer =>
  (texts) =>
    texts.map(write);

function throughPino(texts: string[]): string[] {
  const lines: string[] = [];
  const logger = pino({}, { write: (line) => lines.push(line) });
  for (const body of texts) logger.info({ body }, 'request');
  return lines;
}

const throughWinston =
  (format: winston.Logform.Format): Writer =>
  (texts) => {
    const lines: string[] = [];
    const write = (line: Buffer, _: string, done: () => void): void => {
      lines.push(String(line));
      done();
    };
    const transports = new winston.transports.Stream({ stream: new Writable({ write }) });
    const logger = winston.createLogger({ format, transports });
    for (const body of texts) logger.info('request', { body });
    return lines;
  };

const inUrl = (part: 'password' | 'search' | 'hash'): Writer =>
  each((text) => Object.assign(new URL('postgres://ann@db/shop'), { [part]: text }).href);

export const NODE_WRITERS: Record<string, Writer> = {
  pino: throughPino,
  'winston, json': throughWinston(winston.format.json()),
  'winston, prettyPrint': throughWinston(winston.format.prettyPrint({ colorize: true })),
  'JSON.stringify': each((text) => JSON.stringify({ text })),
  'util.inspect': each((text) => inspect({ text }, { maxStringLength: null })),
  'URL, password': inUrl('password'),
  'URL, search': inUrl('search'),
  'URL, hash': inUrl('hash'),
  URLSearchParams: each((text) => String(new URLSearchParams({ text }))),
  encodeURI: each(encodeURI),
  encodeURIComponent: each(encodeURIComponent),
  'querystring.escape': each(escapeQuery),
};

/** A program that reads strings that end in NUL, and writes each result so. */
const program =
  ([command, ...args]: string[], locale = 'C.UTF-8'): Writer =>
  (texts) =>
    execFileSync(command, args, {
      input: texts.map((text) => `${text}\0`).join(''),
      env: { ...process.env, LC_ALL: locale },
      encoding: 'utf8',
      maxBuffer: 2 ** 26,
    })
      .split('\0')
      .slice(0, -1);

const python = (expression: string): Writer =>
  program([
    'python3',
    '-c',
    `import csv, html, io, json, re, shlex, sqlite3, sys, urllib.parse, xml.sax.saxutils
def row(text):
    file = io.StringIO()
    csv.writer(file).writerow([text])
    return file.getvalue()
database = sqlite3.connect(':memory:')
for text in sys.stdin.buffer.read().decode().split('\\0')[:-1]: print(${expression}, end='\\0')`,
  ]);

const bash = (command: string, locale?: string): Writer =>
  program(['bash', '-c', `while IFS= read -rd '' text; do ${command}; printf '\\0'; done`], locale);

const java = (way: string): Writer =>
  program(['java', fileURLToPath(new URL('../redact/Writers.java', import.meta.url)), way]);

export const OTHER_WRITERS: Record<string, Writer> = {
  'Python, repr': python('repr(text)'),
  'Python, ascii': python('ascii(text)'),
  'Python, bytes': python('text.encode()'),
  'Python, json': python('json.dumps(text)'),
  'Python, quote': python('urllib.parse.quote(text)'),
  'Python, urlencode': python('urllib.parse.urlencode({"q": text})'),
  'Python, html': python('html.escape(text)'),
  'Python, XML in ASCII': python(
    'xml.sax.saxutils.quoteattr(text).encode("ascii", "xmlcharrefreplace").decode()',
  ),
  'Python, csv': python('row(text)'),
  'Python, shlex': python('shlex.quote(text)'),
  'Python, re.escape': python('re.escape(text)'),
  'SQLite, quote': python('database.execute("select quote(?)", [text]).fetchone()[0]'),
  'bash, set -x': bash('{ set -x; : "$text"; set +x; } 2>&1'),
  'bash, set -x in ASCII': bash('{ set -x; : "$text"; set +x; } 2>&1', 'C'),
  'bash, printf %q': bash('printf %q "$text"'),
  'bash, declare -p': bash('declare -p text'),
  'git, sq-quote': bash('git rev-parse --sq-quote "$text"'),
  'grep --color': program(['grep', '--null-data', '--color=always', '[a-f0-4]*']),
  'Perl, Data::Dumper': program([
    ...['perl', '-CS', '-0', '-MData::Dumper', '-ne'],
    'chomp; $Data::Dumper::Useqq = 1; print Dumper($_), "\\0"',
  ]),
  'Java, URLEncoder': java('url'),
  'Java, Properties': java('properties'),
};
