import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { describe, expect, test } from 'vitest';
import { scratchDirectory } from '../support/child.ts';

function filter(list, input, flags = [], backend = 'auto') {
  const file = join(scratchDirectory(), 'list.txt');
  writeFileSync(file, list);
  const args = ['--import', 'tsx', 'examples/redact.ts', ...flags, file];
  const env = { ...process.env, ICU_STRINGS_BACKEND: backend };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    input,
    env,
    encoding: 'latin1',
  });
  return { status, stdout, stderr };
}

test.each([
  ['auto', [], '*** met ***a\n'],
  ['js', ['--whole-word'], '*** met Anna\n'],
])('examples/redact.ts under %s with %j masks the terms of a list', (backend, flags, stdout) => {
  const list = Buffer.from('\ufeffJörg Weiß \r\nAnn\r\n', 'utf16le');
  expect(filter(list, 'JORG WEISS met Anna\n', flags, backend)).toMatchObject({
    status: 0,
    stdout,
  });
});

test('it carries on past bytes that are not UTF-8', () => {
  const log = Buffer.from('caf\xe9 ann\n\xff\xfe %41nn\n', 'latin1');
  expect(filter('Ann', log)).toEqual({
    status: 0,
    stdout: 'caf\xe9 ***\n\xff\xfe ***\n',
    stderr: '',
  });
});

test.each([
  [Buffer.from('Jörg', 'latin1'), 'Jörg', /line 1/],
  ['\n', 'Jörg', /no terms/],
  ['Jörg', Buffer.from('\ufeffJörg', 'utf16le'), /looks like UTF-16/],
])('it fails, and lets nothing through: %#', (list, input, message) => {
  expect(filter(list, input)).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe.skipIf(process.platform === 'win32')('with a command', () => {
  const WRAPPER = ['--import', 'tsx', 'examples/redact.ts', '--'];
  const TOKEN = 'Zq8vK2mX7pLw4RtY9bNc3HdF6gJs1AeU5oTi0BnM';
  const PASSWORD = 'p@ss"w0rd/é';
  const KEY_LINES = [0, 1, 2].map((seed) => btoa(`${seed}${TOKEN}`.split('').reverse().join('')));
  const env = {
    PATH: process.env.PATH,
    API_TOKEN: TOKEN,
    DATABASE_URL: `postgres://app:${encodeURIComponent(PASSWORD)}@db.example.com:5432/shop`,
    PRIVATE_KEY: ['-----BEGIN PRIVATE KEY-----', ...KEY_LINES, '-----END PRIVATE KEY-----'].join(
      '\\n',
    ),
    USE_AUTH: 'true',
    TOKEN_FILE: '/run/secrets/token',
    GIT_AUTHOR_NAME: 'Ann Lee',
  };
  const node = (script) => [process.execPath, '--eval', script];
  const run = (args) => spawnSync(process.execPath, args, { env, encoding: 'utf8' });

  test('it masks the secrets of the environment on both outputs, and nothing else of it', () => {
    const script = `const { PATH, PRIVATE_KEY, ...rest } = process.env;
      console.log(Object.values(rest).join(' '));
      console.error(decodeURIComponent(new URL(rest.DATABASE_URL).password));
      process.exitCode = 3;`;
    expect(run([...WRAPPER, ...node(script)])).toMatchObject({
      status: 3,
      stdout: expect.stringContaining(
        '*** postgres://app:***@db.example.com:5432/shop true /run/secrets/token Ann Lee',
      ),
      stderr: '***\n',
    });
  });

  test.each([
    ['X_CREDENTIALS', '{"user":"bob","pin":"4821"}', '***'],
    ['CONFIG', '{"user":"bob","password":"hunter2"}', '{"user":"bob","password":"***"}'],
    ['X_SECRET_URL', 'https://u:pass@h/x?id=Qw8eR7tY6u', '***'],
    ['DB', 'postgres://u:h@nter2@h/db?app=a@b', 'postgres://u:***@h/db?app=a@b'],
    ['MQ', 'amqp://a:hunter1@h1,amqp://b:hunter2@h2', 'amqp://a:***@h1,amqp://b:***@h2'],
    [
      'DB',
      'jdbc:postgresql://h/db?user=robert&password=hunter2',
      'jdbc:postgresql://h/db?user=robert&password=***',
    ],
    ['REMOTE', `https://${TOKEN}@example.com/x`, 'https://***@example.com/x'],
    ['X_AUTH_MODE', 'production', 'production'],
  ])('%s=%s is printed as %s', (name, value, expected) => {
    const options = { env: { PATH: env.PATH, [name]: value }, encoding: 'utf8' };
    expect(spawnSync(process.execPath, [...WRAPPER, 'printenv', name], options).stdout).toBe(
      `${expected}\n`,
    );
  });

  test('nothing can be read in what a failing service prints, and its JSON stays JSON', () => {
    const [bare, wrapped] = [[], [...WRAPPER, process.execPath]].map((args) => {
      const { status, stdout, stderr } = run([...args, 'test/redact/failing-service.js']);
      return { status, output: stripVTControlCharacters(stdout + stderr) };
    });
    // Any twelve characters in a row, as text, as bytes or in base64.
    const leaksIn = (output) => {
      const letters = output.replaceAll('\\n', '').replace(/[^a-z\d]/gi, '');
      const parts = [TOKEN, ...KEY_LINES].flatMap((secret) =>
        Array.from({ length: secret.length - 12 }, (_, at) =>
          Buffer.from(secret.slice(at, at + 12)),
        ),
      );
      const forms = parts.flatMap((part) => [
        String(part),
        part.toString('hex'),
        part.join(''),
        part.toString('base64'),
      ]);
      return [...forms, 'w0rd'].filter((form) => letters.includes(form));
    };
    expect(leaksIn(bare.output).length).toBeGreaterThan(150);
    expect([wrapped.status, leaksIn(wrapped.output)]).toEqual([bare.status, []]);

    const [before, after] = [bare, wrapped].map(({ output }) =>
      output
        .split('\n')
        .filter((line) => line.startsWith('{"level"'))
        .map((line) => Object.keys(JSON.parse(line))),
    );
    expect(before.length).toBeGreaterThan(12);
    expect(after).toEqual(before);
    expect(wrapped.output).toContain('cannot reach postgres://app:***@db.example.com:5432/shop');
  });

  test('it shows a prompt at once, and passes on a signal and what comes of it', async () => {
    const script = `process.on('SIGTERM', () => process.kill(process.pid, 'SIGKILL'));
      process.stdout.write('[1/5] Password: ');
      setInterval(() => {}, 1000);`;
    const child = spawn(process.execPath, [...WRAPPER, ...node(script)], { env });
    const [prompt] = await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect([String(prompt), await once(child, 'close')]).toEqual([
      '[1/5] Password: ',
      [128 + 9, null],
    ]);
  });

  test('a command that does not exist is 127, as in a shell', () => {
    expect(run([...WRAPPER, 'no-such-command'])).toMatchObject({
      status: 127,
      stderr: expect.stringContaining('ENOENT'),
    });
  });
});
