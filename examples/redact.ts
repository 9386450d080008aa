// Runs a command, and masks the secrets of its environment on both of its outputs.
//
//   npx tsx examples/redact.ts -- node server.js
//   npx tsx examples/redact.ts more-secrets.txt -- node server.js
//
// With a list and no command, it is a filter from the standard input to the standard output.
//
//   tail -f app.log | npx tsx examples/redact.ts secrets.txt
//
// A list has one term a line. With --whole-word, its `Ann` is left alone in `Anna`. Bytes that are
// not UTF-8 are passed on as they are.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { parseWordList, Redactor } from 'icu-strings/redact';

interface Listed {
  readonly term: string;
  readonly wholeWord?: boolean;
}

const USAGE =
  'usage: redact.ts [--whole-word] [LIST] -- COMMAND..., or redact.ts [--whole-word] LIST < LOG';

const SECRET_NAME =
  /SECRET|TOKEN|PASSW|PASSPHRASE|CREDENTIAL|WEBHOOK|(KEYS?|PASS|_PWD|_DSN)(_|$)|AUTH$/i;

/** Such a variable only says where a secret is. */
const POINTER_NAME = /_(FILE|PATH|DIR|SOCK)$/i;

/** A shorter value, such as `true` or `3600`, is in every log. */
const SHORTEST_SECRET = 6;

const isSecretName = (name: string): boolean => SECRET_NAME.test(name) && !POINTER_NAME.test(name);

/** The password of a URL, or a token that it has in the place of a user. */
const IN_URL = /:\/\/(?:[^\s:/@]*:(\S+?)|([^\s:/@]{16,}))@(?=[^@\s/?,]*(?:[/?,\s]|$))/g;

/** A field of a query, of a connection string or of JSON. */
const FIELD = /[?&;]\s*(\w+)=([^&;]+)|"(\w+)"\s*:\s*"((?:[^"\\]|\\.)+)"/g;

function secretsOf(environment: NodeJS.ProcessEnv): string[] {
  // Node gives U+FFFD for what is not UTF-8.
  const longOnes = (values: string[]): string[] =>
    values
      .flatMap((value) => value.split('\ufffd'))
      .filter((part) => part.trim().length >= SHORTEST_SECRET);

  return Object.entries(environment).flatMap(([name, value = '']) => {
    const passwords = longOnes([...value.matchAll(IN_URL)].map((found) => found[1] ?? found[2]));
    const fields = [...value.matchAll(FIELD)]
      .filter((found) => isSecretName(found[1] ?? found[3]))
      .map((found) => found[2] ?? found[4]);
    // The rest of a URL is what one needs to read in an error.
    const whole = isSecretName(name) && passwords.length === 0 ? [value] : [];
    return [...passwords, ...longOnes([...fields, ...whole])];
  });
}

/** Skipping bad bytes would let a log in UTF-16 through unread, so its byte-order mark is refused. */
async function* unlessUtf16(log: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let isFirst = true;
  for await (const chunk of log) {
    const isUtf16 = isFirst && ['fffe', 'feff'].includes(chunk.toString('hex', 0, 2));
    if (isUtf16) throw new Error('the log looks like UTF-16, so convert it to UTF-8 first');
    isFirst = false;
    yield chunk;
  }
}

/** The start of an object or an array, but not `[info]` or `[1/5]`. */
const STARTS_JSON = /^(\{|\[[-\d., ]*($|[{["\]]|true|false|null))/;
const LONGEST_JSON = 2 ** 24;

function isJson(text: string): boolean {
  try {
    return typeof JSON.parse(text) === 'object';
  } catch {
    return false;
  }
}

interface Masks {
  readonly redactor: Redactor;
  /** For the terms that are JSON themselves. A line that has one cannot keep its shape. */
  readonly objects: Redactor;
}

function masksOf(terms: readonly Listed[]): Masks {
  const objects = terms.filter(({ term }) => isJson(term));
  return {
    redactor: new Redactor(terms, { malformed: 'skip' }),
    objects: new Redactor(objects, { malformed: 'skip', literal: true }),
  };
}

/** A line that may be JSON waits for its end. All other text flows, as a prompt must. */
async function* masked(
  log: AsyncIterable<Buffer>,
  { redactor, objects }: Masks,
): AsyncGenerator<Buffer> {
  let writer = redactor.writer<Buffer>();
  let waiting: Buffer[] = [];
  let waitingLength = 0;
  let isPlainLine = false;

  const flush = (): Buffer[] => {
    const text = Buffer.concat(waiting);
    [waiting, waitingLength] = [[], 0];
    if (isPlainLine || !isJson(text.toString()) || objects.includes(text))
      return [writer.write(text)];
    const held = Buffer.from(writer.end());
    writer = redactor.writer();
    return [held, redactor.redactJson(text)];
  };

  for await (const chunk of log) {
    const output: Buffer[] = [];
    for (let start = 0, end = 0; start < chunk.length; start = end) {
      end = chunk.indexOf('\n', start) + 1 || chunk.length;
      waiting.push(chunk.subarray(start, end));
      waitingLength += end - start;
      const head = Buffer.concat(waiting, Math.min(waitingLength, 64)).toString();
      isPlainLine ||= !STARTS_JSON.test(head) || waitingLength > LONGEST_JSON;
      const isWhole = chunk[end - 1] === 0x0a;
      if (isWhole || isPlainLine) output.push(...flush());
      if (isWhole) isPlainLine = false;
    }
    yield Buffer.concat(output);
  }
  yield Buffer.concat([...flush(), Buffer.from(writer.end())]);
}

async function copy(from: Readable, to: Writable, masks: Masks): Promise<void> {
  try {
    await pipeline(from, unlessUtf16, (log) => masked(log, masks), to, { end: false });
  } catch (error) {
    // A reader such as `head` may leave early.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR2'] as const;

/** Returns the status of the command as a shell gives it: 128 more than a signal that has ended it. */
async function run([command, ...args]: string[], masks: Masks): Promise<number> {
  const child = spawn(command, args, { stdio: ['inherit', 'pipe', 'pipe'] });
  for (const signal of SIGNALS.filter((name) => name in constants.signals)) {
    // A terminal has sent these two to the command as well.
    const isFromTerminal = process.stdin.isTTY && (signal === 'SIGINT' || signal === 'SIGQUIT');
    process.on(signal, () => isFromTerminal || child.kill(signal));
  }
  const [[status, signal]] = await Promise.all([
    once(child, 'close'),
    copy(child.stdout, process.stdout, masks),
    copy(child.stderr, process.stderr, masks),
  ]);
  return status ?? 128 + constants.signals[signal as NodeJS.Signals];
}

async function listed(file: string, wholeWord: boolean): Promise<Listed[]> {
  const terms = parseWordList(await readFile(file));
  if (terms.length === 0) throw new Error('the list has no terms, so nothing would be masked');
  return terms.map((term) => ({ term, wholeWord }));
}

try {
  const args = process.argv.slice(2);
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const command = args.slice(own.length + 1);
  const lists = own.filter((arg) => arg !== '--whole-word');
  if (lists.length > 1 || lists.length + command.length === 0) throw new Error(USAGE);

  const secrets = command.length > 0 ? secretsOf(process.env) : [];
  const others = lists.length > 0 ? await listed(lists[0], own.includes('--whole-word')) : [];
  const masks = masksOf([...secrets.map((term) => ({ term })), ...others]);
  if (command.length > 0) process.exitCode = await run(command, masks);
  else await copy(process.stdin, process.stdout, masks);
} catch (error) {
  const { message, syscall } = error as NodeJS.ErrnoException;
  console.error(message);
  process.exitCode = syscall?.startsWith('spawn') ? 127 : 1;
}
