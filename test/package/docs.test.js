// Holds the README and docs/ to what they say.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { caselessEquals } from 'icu-strings';
import { equalsIgnoreCase } from 'icu-strings/java';
import { casefold } from 'icu-strings/python';
import { describe, expect, test } from 'vitest';
import { examplesOf, runExample } from '../support/doc-examples.js';

const pages = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);
const read = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(pages)('%s', (page) => {
  for (const [index, source] of examplesOf(read(page)).entries()) {
    test(`example ${index + 1}`, () => runExample(source));
  }

  test('its links lead somewhere', () => {
    const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, '');
    const broken = [...prose.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].filter(
      ([, file, anchor]) => {
        const target = file === '' ? page : join(dirname(page), file);
        return !existsSync(target) || (anchor !== '' && !anchorsOf(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the table of what each comparison holds equal is true', () => {
  const collator = new Intl.Collator('en', { sensitivity: 'accent' });
  const comparisons = [
    caselessEquals,
    (a, b) => a.toLowerCase() === b.toLowerCase(),
    (a, b) => collator.compare(a, b) === 0,
    equalsIgnoreCase,
    (a, b) => casefold(a) === casefold(b),
  ];
  const rows = [...read('docs/choosing.md').matchAll(/^\| `(\S+)`, `(\S+)` \| (.*) \|$/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [row, a, b, cells] of rows) {
    const pair = [a, b].map((escaped) => JSON.parse(`"${escaped}"`));
    const answers = comparisons.map((equal) => (equal(...pair) ? 'yes' : 'no'));
    expect(answers.join(' | '), row).toBe(cells);
  }
});
