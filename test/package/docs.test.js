// Holds the README and docs/ to what they say.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { caselessEquals } from 'icu-strings';
import { equalsIgnoreCase } from 'icu-strings/java';
import { casefold } from 'icu-strings/python';
import { describe, expect, test } from 'vitest';

const AsyncFunction = (async () => {}).constructor;

const pages = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)].filter((file) =>
  file.endsWith('.md'),
);
const read = (page) => readFileSync(page, 'utf8').replaceAll('\r\n', '\n');

/** Runs an example, with each comment that states a result turned into an assertion. */
async function runExample(source) {
  const body = source
    .replace(/^import (\{[^}]*\}) from ('.*');/gm, 'const $1 = await load($2);')
    .replace(/^import (\w+) from ('.*');/gm, 'const $1 = (await load($2)).default;')
    .replace(/^(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);')
    .replace(/^(.*); \/\/ throws (\w+)$/gm, "expect(() => $1).toThrow(named('$2'));");
  const named = (name) => expect.objectContaining({ name });
  expect.assertions(source.match(/\/\/ (=>|throws) /g)?.length ?? 1);
  await new AsyncFunction('load', 'expect', 'named', body)((name) => import(name), expect, named);
}

function anchorsOf(page) {
  return [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe.each(pages)('%s', (page) => {
  const examples = [...read(page).matchAll(/^```js\n(.*?)^```/gms)].map(([, source]) => source);
  for (const [index, source] of examples.entries()) {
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
