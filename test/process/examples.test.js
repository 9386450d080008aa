import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runModule } from '../support/child.ts';

const OUTPUTS = {
  'highlight.ts': [
    'İzmir &#38; İstanbul: <mark>Café</mark>',
    'Haupt<mark>straße</mark> 1, HAUPT<mark>STRASSE</mark> 2',
  ],
  'usernames.ts': [
    'new: registered',
    'upper case: taken by Weiß',
    'full width: taken by Weiß',
    'a zero-width space: taken by Weiß',
    'a Cyrillic letter: registered',
  ],
  'database-order.ts': ['JavaScript: z é 😀 ｚ', 'database:   z é ｚ 😀', 'after ｚ:   😀'],
  'tour.ts': [
    ...['German', 'Greek', 'Armenian', 'Turkish'].map(
      (language) =>
        new RegExp(`${language}, \\d+ words: toLowerCase\\(\\) misses [1-9]\\d*, caselessEquals 0`),
    ),
    /Answered by {\s+name: '(icu|js)'/,
  ],
};

test.each(
  readdirSync('examples').flatMap((file) => [
    [file, 'auto'],
    [file, 'js'],
  ]),
)('examples/%s under %s', (file, backend) => {
  const { stdout, stderr } = runModule(`import './examples/${file}'`, {
    flags: ['--import', 'tsx'],
    env: { ICU_STRINGS_BACKEND: backend, NO_COLOR: '1', FORCE_COLOR: '0' },
  });
  for (const expected of OUTPUTS[file]) expect(stdout, stderr).toMatch(expected);
});
