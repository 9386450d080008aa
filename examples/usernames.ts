// A sign-up that refuses names that are taken, or that could pass for another. PGlite is PostgreSQL,
// run in this process.

import { PGlite } from '@electric-sql/pglite';
import { caselessEquals, foldCase } from 'icu-strings';
import { areLookalikes, checkName, lookalikeKeys } from 'icu-strings/spoof';

const LONGEST_NAME = 32;
const RESERVED = ['admin', 'root', 'support'];

const database = new PGlite();

/** A reserved name also keeps out its spellings with accents, punctuation or spaces. */
function isReserved(name: string): boolean {
  return [name, foldCase(name, { normalize: 'search' })]
    .map((form) => form.replace(/[\p{P}\p{Z}]/gu, ''))
    .some((form) => RESERVED.some((reserved) => areLookalikes(form, reserved)));
}

async function signUp(typed: string): Promise<string> {
  if (typed.length > LONGEST_NAME) return 'The name is too long.';
  const name = typed.normalize();
  const refusal = checkName(name);
  if (refusal !== undefined) return refusal.message;
  if (isReserved(name)) return 'The name is reserved.';

  // The unique columns decide, so two sign-ups at the same moment cannot both succeed.
  const keys = lookalikeKeys(name);
  const { affectedRows } = await database.query(
    'INSERT INTO users (name, first_key, second_key) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING',
    [name, ...keys],
  );
  if (affectedRows === 1) return 'Welcome!';

  const { rows } = await database.query<{ name: string }>(
    'SELECT name FROM users WHERE first_key = $1 OR second_key = $2',
    keys,
  );
  return rows.some((row) => caselessEquals(row.name, name, { normalize: 'identifier' }))
    ? 'The name is taken.'
    : 'The name looks too much like one that is taken.';
}

// The name is kept for display. A binary collation leaves the matching to the keys.
await database.exec(`CREATE TABLE users (
  name text NOT NULL,
  first_key text COLLATE "C" NOT NULL UNIQUE,
  second_key text COLLATE "C" NOT NULL UNIQUE
)`);

for (const [name, remark] of [
  ['PayPal', 'new'],
  ['山田たろう', 'Japanese'],
  ['PAYPAL', 'upper case'],
  ['Ｐａｙｐａｌ', 'full width'],
  ['PayPaI', 'a capital I'],
  ['\u0420\u0430\u0443\u0420\u0430\u04c0', 'all Cyrillic'],
  ['P\u0430yPal', 'one Cyrillic letter'],
  ['Pay\u200bPal', 'a zero-width space'],
  ['PayPal ', 'a space at the end'],
  ['\u3164', 'a blank'],
  ['R00T', 'zeros'],
  ['a.d.m.í.n', 'dots and an accent'],
]) {
  console.log(`${remark}: ${await signUp(name)}`);
}

await database.close();
