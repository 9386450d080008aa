// The manual's recipes for loggers, on the oldest versions that it names.

import { readFileSync } from 'node:fs';
import { Redactor } from 'icu-strings/redact';
import { expect, test } from 'vitest';
import { loadExtra } from '../../scripts/extras/load.ts';
import { examplesOf, runExample } from '../support/doc-examples.js';

const examples = examplesOf(readFileSync('docs/redact.md', 'utf8'));

test.each([
  ['pino', 'pino-8', '8.0.0'],
  ['winston', 'winston-3.0', '3.0.0'],
])('the recipe for %s works on %s', async (logger, alias, version) => {
  if (loadExtra(`${alias}/package.json`).version !== version)
    throw new Error('the alias has moved');
  const recipe = examples.find((source) => source.includes(`from '${logger}'`));
  await runExample(recipe, (name) =>
    name === logger ? { default: loadExtra(alias) } : import(name),
  );
});

test.each([
  ['pino-8', 'hunter2'],
  ['pino-9.6', '***'],
])('with the hook streamWrite, %s prints %j', (alias, expected) => {
  const redactor = new Redactor(['hunter2']);
  const hooks = { streamWrite: (line) => redactor.redactJson(line) };
  const lines = [];
  loadExtra(alias)({ hooks }, { write: (line) => lines.push(line) }).info('hunter2');
  expect(JSON.parse(lines[0]).msg).toBe(expected);
});
