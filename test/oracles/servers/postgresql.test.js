import { collation } from 'icu-strings/collation';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPostgresql } from '../../../scripts/servers/postgresql.ts';
import { checkRanking, testAgreement, testAgreementAgain } from './agreement.js';
import { collationQuery, ICU_COLLATIONS, runRecipe } from './page.js';
import { namesAndNumbers } from './texts.js';

/** The capitals of Unicode 16.0, which PostgreSQL 17 does not know. */
const NEW_CAPITALS = /[\u1c89\ua7cb\ua7cc\ua7da\ua7dc\u{10d50}-\u{10d65}]/u;

describe.each(['PostgreSQL 18', 'PostgreSQL 17'])('%s', (release) => {
  let db;
  let stop;
  beforeAll(async () => {
    ({ client: db, stop } = await startPostgresql(release));
  }, 120_000);
  afterAll(() => stop?.());

  /** `column` is an expression of `text`. */
  const rankingBy = (column) => async (texts) => {
    const { rows } = await db.query(
      `SELECT json_agg(json_build_array(id - 1, coalesce(tie, false)) ORDER BY place) AS ranking
       FROM (SELECT id, row_number() OVER sorted AS place, ${column} = lag(${column}) OVER sorted AS tie
             FROM unnest($1::text[]) WITH ORDINALITY AS texts (text, id)
             WINDOW sorted AS (ORDER BY ${column}, id)) AS ranked`,
      [texts],
    );
    return rows[0].ranking;
  };

  if (release === 'PostgreSQL 18') {
    testAgreement('C', rankingBy('text COLLATE "C"'));
    testAgreement('citext', rankingBy('text::citext'));
  } else {
    testAgreementAgain('C', rankingBy('text'));
    testAgreementAgain('citext', rankingBy('text::citext'), (text) => !NEW_CAPITALS.test(text));
  }

  test('the page has a table of ICU collations', () => expect(ICU_COLLATIONS).toHaveLength(7));

  test.each([...ICU_COLLATIONS, { postgresql: 'und', collator: new Intl.Collator('en') }])(
    'the ICU locale $postgresql is the collator beside it',
    async ({ postgresql, collator }) => {
      await db.query(
        `CREATE COLLATION "icu ${postgresql}" (provider = icu, locale = '${postgresql}', deterministic = false)`,
      );
      const texts = namesAndNumbers();
      const ranking = await rankingBy(`text COLLATE "icu ${postgresql}"`)(texts);
      checkRanking(collation(collator), texts, ranking);
    },
  );

  test("under `kk` it orders a letter's marks as a collator does, and not without", async () => {
    const texts = ['e\u0301\u0323', 'e\u0323\u0301'];
    const areEqual = async (locale) => {
      await db.query(
        `CREATE COLLATION "marks ${locale}" (provider = icu, locale = '${locale}', deterministic = false)`,
      );
      return (await rankingBy(`text COLLATE "marks ${locale}"`)(texts))[1][1];
    };
    expect([await areEqual('de-u-kk'), await areEqual('de')]).toEqual([true, false]);
  });

  test('a deterministic ICU collation has the equality of C, and breaks ties by it', async () => {
    const texts = namesAndNumbers();
    const ranking = await rankingBy('text COLLATE "de-x-icu"')(texts);
    const sorted = collation(new Intl.Collator('de')).sort(collation('C').sort(texts));
    expect(ranking.map(([index, isTie]) => [texts[index], isTie])).toEqual(
      sorted.map((text, at) => [text, at > 0 && collation('C').equals(sorted[at - 1], text)]),
    );
  });

  test('the recipe for an insert passes the index', async () => {
    await db.query('CREATE TABLE tags (name citext UNIQUE)');
    await runRecipe('Drop duplicates before an insert', db);
    await expect(db.query("INSERT INTO tags VALUES ('maße')")).rejects.toThrow('duplicate key');
  });

  test("the page's query shows a column's collation", async () => {
    await db.query('CREATE TABLE users (name citext, code text COLLATE "C")');
    const { rows } = await db.query(`${collationQuery('PostgreSQL')} ORDER BY ordinal_position`);
    expect(rows).toMatchObject([
      { udt_name: 'citext', collation_name: null, datlocprovider: 'b', datlocale: 'C.UTF-8' },
      { udt_name: 'text', collation_name: 'C' },
    ]);
  });
});
