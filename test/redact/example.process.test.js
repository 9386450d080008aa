import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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
