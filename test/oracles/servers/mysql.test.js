import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startMysql } from '../../../scripts/servers/mysql.ts';
import { testAgreement, testAgreementAgain } from './agreement.js';
import { collationQuery, runRecipe } from './page.js';

const SHARED = ['unicode_ci', 'unicode_520_ci', 'general_ci', 'bin'];
const OF_MYSQL = ['0900_ai_ci', '0900_bin', ...SHARED];
const ROWS_PER_INSERT = 50_000;

describe.each([
  ['MySQL 9', OF_MYSQL, []],
  ['MySQL 8', [], OF_MYSQL],
  ['MariaDB', ['uca1400_ai_ci'], SHARED],
])('%s', (release, inFull, again) => {
  let db;
  let stop;
  beforeAll(async () => {
    ({ client: db, stop } = await startMysql(release));
    await db.query(
      `SET sort_buffer_size = 1 << 28, tmp_table_size = 1 << 29, max_heap_table_size = 1 << 29,
           group_concat_max_len = 1 << 25`,
    );
  }, 120_000);
  afterAll(() => stop?.());

  const tables = new Map();

  /** Each list is sent once, for all the collations. */
  async function tableOf(texts) {
    if (tables.has(texts)) return tables.get(texts);
    const table = `texts_${tables.size}`;
    const longest = texts.reduce((length, text) => Math.max(length, text.length), 0);
    await db.query(`CREATE TABLE ${table} (id INT, text VARCHAR(${longest})) ENGINE MyISAM`);
    for (let start = 0; start < texts.length; start += ROWS_PER_INSERT) {
      const rows = texts
        .slice(start, start + ROWS_PER_INSERT)
        .map((text, at) => [start + at, text]);
      await db.query(`INSERT INTO ${table} VALUES ?`, [rows]);
    }
    tables.set(texts, table);
    return table;
  }

  // The rows leave the window in its order, which saves a second sort. Any other would fail the test.
  const rankingBy = (name) => async (texts) => {
    const [[{ ranking }]] = await db.query(
      `SELECT GROUP_CONCAT('[', id, IF(tie, ',true]', ',false]')) AS ranking
       FROM (SELECT id, text COLLATE ${name} = LAG(text) OVER (ORDER BY text COLLATE ${name}, id) AS tie
             FROM ${await tableOf(texts)}) AS ranked`,
    );
    return JSON.parse(`[${ranking}]`);
  };

  for (const name of inFull) testAgreement(`utf8mb4_${name}`, rankingBy(`utf8mb4_${name}`));
  for (const name of again) testAgreementAgain(`utf8mb4_${name}`, rankingBy(`utf8mb4_${name}`));

  test("the page's query shows a column's collation", async () => {
    await db.query('CREATE TABLE users (id INT, name VARCHAR(99) UNIQUE)');
    const [[, name]] = await db.query(collationQuery('MySQL'));
    const usual =
      release === 'MariaDB' ? /^utf8mb4_(general|uca1400_ai)_ci$/ : /^utf8mb4_0900_ai_ci$/;
    await db.query('DROP TABLE users');
    expect(name.Collation).toMatch(usual);
  });

  test.runIf(release !== 'MariaDB')('the recipe for a DataLoader finds the row', async () => {
    await db.query('CREATE TABLE users (id INT, name VARCHAR(99) UNIQUE)');
    await db.query("INSERT INTO users VALUES (1, 'José'), (2, 'Josef')");
    await runRecipe('Match rows to keys in a DataLoader', db);
  });

  test('the recipe for pages gives the first rows of the whole', async () => {
    for (const [table, names] of [
      ['users_eu', ['Zoë', 'Ágnes', 'Émile', 'Carl']],
      ['users_us', ['Bob', 'adam', 'Dan', 'Eve']],
    ]) {
      await db.query(`CREATE TABLE ${table} (name VARCHAR(99) COLLATE utf8mb4_unicode_ci)`);
      await db.query(`INSERT INTO ${table} VALUES ?`, [names.map((name) => [name])]);
    }
    await runRecipe('Merge sorted pages', db);
    const [rows] = await db.query(
      'SELECT name FROM users_eu UNION SELECT name FROM users_us ORDER BY name LIMIT 3',
    );
    expect(rows.map(({ name }) => name)).toEqual(['adam', 'Ágnes', 'Bob']);
  });
});
