import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runModule } from '../support/child.ts';

const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const recorded = read('test/keys/recall.txt');

test('recall in thirty languages is as recorded', () => {
  const { stdout, stderr } = runModule("import './bench/recall.ts'", {
    flags: ['--import', 'tsx'],
  });
  expect(stdout, stderr).toBe(recorded);
});

test('the manual quotes that record', () => {
  const [table] = read('docs/search-key.md').match(/^\| Language \|.*(\n\|.*)+/m);
  expect(recorded.split('\n')).toEqual(expect.arrayContaining(table.split('\n')));
});
