// SQLite as node:sqlite has it, in the oldest Node that needs no flag for that.

import { execFileSync } from 'node:child_process';
import { collation } from 'icu-strings/collation';
import { expect, test } from 'vitest';
import { install } from '../../../scripts/servers/programs.ts';
import { seededTexts } from '../../collation/samples.ts';
import { checkRanking, testAgreement } from './agreement.js';
import { collationQuery, recipe } from './page.js';
import { realNames } from './texts.js';

function runModule(source, input) {
  const flags = ['--no-warnings', '--input-type=module', '--eval', source];
  const options = { input, encoding: 'utf8', maxBuffer: 2 ** 28 };
  return execFileSync(`${install('SQLite')}/bin/node`, flags, options);
}

/** The value of `query`, once `texts` are the rows of `users`. */
function ask(name, texts, query) {
  return runModule(
    `import { readFileSync } from 'node:fs';
     import { DatabaseSync } from 'node:sqlite';
     const db = new DatabaseSync(':memory:');
     db.exec('PRAGMA temp_store = MEMORY; CREATE TABLE users (name TEXT COLLATE ${name}); BEGIN');
     const insert = db.prepare('INSERT INTO users VALUES (?)');
     for (const text of JSON.parse(readFileSync(0, 'utf8'))) insert.run(text);
     process.stdout.write(Object.values(db.prepare(${JSON.stringify(query)}).get())[0]);`,
    JSON.stringify(texts),
  );
}

const RANKING = `
  SELECT json_group_array(json_array(id, tie))
  FROM (SELECT rowid - 1 AS id, name = lag(name) OVER (ORDER BY name, rowid) AS tie
        FROM users ORDER BY name, rowid)`;

const ranking = (name, texts) =>
  JSON.parse(ask(name, texts, RANKING)).map(([index, tie]) => [index, tie === 1]);

for (const name of ['BINARY', 'NOCASE', 'RTRIM']) {
  testAgreement(name, (texts) => ranking(name, texts));
}

test('a column of stored keys has the equality and order of their collation', () => {
  const mysql = collation('utf8mb4_0900_ai_ci');
  const texts = [...realNames(), ...seededTexts(3, 30_000)];
  checkRanking(mysql, texts, ranking('BINARY', texts.map(mysql.key)));
});

test('the recipe for a key column gives what it says', () => {
  const source = recipe('Keep SQLite in alphabetical order');
  const printing = source.replace(
    /^(.*); \/\/ => (.*)$/m,
    'console.log(JSON.stringify([$1, $2]));',
  );
  const [actual, stated] = JSON.parse(runModule(printing));
  expect(actual).toEqual(stated);
});

test("the page's query shows a column's collation", () => {
  expect(ask('NOCASE', [], collationQuery('SQLite'))).toContain('name TEXT COLLATE NOCASE');
});
