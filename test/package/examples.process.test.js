import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runModule } from '../support/child.ts';

const OUTPUTS = {
  'search-column.ts': [
    'tea: ["Tea","Assam tea","Assam tea"]',
    'maslo: ["Masło 82%"]',
    `flour BAKER'S: ["Baker’s flour, 820 g"]`,
    'كتب: ["كَتَبَ"]',
    '82: ["Masło 82%","Baker’s flour, 820 g"]',
    '82％: ["Masło 82%","Baker’s flour, 820 g"]',
    'creme_b: ["creme_brulee.jpg","Crème brûlée"]',
    "' OR ''=': []",
  ],
  'tags.ts': [
    'The [New York\nTimes](newspaper) on modern [LODZ](city), far from [New York](city).',
  ],
  'usernames.ts': [
    'new: Welcome!',
    'Japanese: Welcome!',
    'upper case: The name is taken.',
    'full width: The name is taken.',
    'a capital I: The name looks too much like one that is taken.',
    'all Cyrillic: The name looks too much like one that is taken.',
    'one Cyrillic letter: The name mixes scripts',
    'a zero-width space: The name has the invisible character U+200B.',
    'a space at the end: The name ends with a space.',
    'a blank: The name has no visible characters.',
    'zeros: The name is reserved.',
  ],
  'database-order.ts': ['JavaScript: z é 😀 ｚ', 'database:   z é ｚ 😀', 'after ｚ:   😀'],
  'tour.ts': [
    ...[
      ['Straße and STRASSE', false, true],
      ['José, JOSE, Maße, Masse', ['josé', 'jose', 'maße', 'masse'], ['José', 'Maße']],
      ['york', ['New York', 'York'], ['York', 'New York']],
      ['muenchen', [], ['München']],
      ['mnuchen', [], ['München']],
      ['台北', [], ['臺北']],
      ['login by JOSE  GARCIA', 'login by JOSE  GARCIA', 'login by ***'],
      ['db://ann:p%40ss%22word@host', 'db://ann:p%40ss%22word@host', 'db://ann:***@host'],
      ['for Ann Lee Child', 'for *** Child', 'for ***'],
      ['PayPaI (a capital i)', 'free', 'too alike'],
      ['PayPal  (a space at the end)', 'free', 'The name ends with a space.'],
      ['山田たろう (a real name)', 'free', 'free'],
    ].map(
      ([input, usual, ours]) =>
        `  ${input}\n    usually:     ${JSON.stringify(usual)}\n    icu-strings: ${JSON.stringify(ours)}`,
    ),
    /Answered by {\s+name: '(icu|js)'/,
  ],
};

// The filter reads its standard input, and has tests of its own.
test.each(
  readdirSync('examples')
    .filter((file) => file.endsWith('.ts') && file !== 'redact.ts')
    .flatMap((file) => [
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
