// Redaction on what PostgreSQL says, and on HTML's names as CPython has them.

import { PGlite } from '@electric-sql/pglite';
import { Redactor } from 'icu-strings/redact';
import { afterAll, expect, test } from 'vitest';
import { htmlNames } from '../reference/spellings.ts';

const TOKEN = `Zq8vK2mX7pLw4RtY9bNc3H'dF6gJs1AeU5oTi0BnM${'x7Kp2Qw9Lm4Zr8Tv'.repeat(2)}`;
const database = new PGlite();
afterAll(() => database.close());

test.each([
  // The server cuts a value at 64 bytes in a failing row, and a name at 63.
  ['create temp table a (t text check (t = $$$$))', 'insert into a values ($1)', TOKEN],
  [
    'create temp table b (t bytea check (t is null))',
    'insert into b values ($1)',
    Buffer.from(TOKEN),
  ],
  ['create temp table c (t text unique)', 'insert into c values ($1), ($1)', TOKEN],
  ['', 'select $1::text::json', `{"a": 1, "token": "${TOKEN}" oops}`],
  ['', 'select $1::text::int', TOKEN],
  ['', `select "${TOKEN}" where $1`, true],
])("nothing can be read in PostgreSQL's error for %s %s", async (setup, query, value) => {
  await database.exec(setup);
  const { message, detail, where } = await database.query(query, [value]).catch((error) => error);
  const said = [message, detail, where].join('\n');
  const leaksIn = (text) =>
    TOKEN.match(/\w{8}/g).filter(
      (part) => text.includes(part) || text.includes(Buffer.from(part).toString('hex')),
    );
  expect(leaksIn(said)).not.toEqual([]);
  expect(leaksIn(new Redactor([TOKEN]).redact(said))).toEqual([]);
});

test("each of HTML's names for ASCII and Latin-1 is undone", () => {
  const names = Object.entries(htmlNames());
  const missed = names.filter(
    ([name, character]) => new Redactor([`q${character}q`]).redact(`q&${name}q`) !== '***',
  );
  expect([names.length, missed]).toEqual([158, []]);
});
