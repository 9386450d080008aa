// Stores the search key in a column, finds rows by it, and ranks them. PGlite is PostgreSQL, run in
// this process.

import { PGlite } from '@electric-sql/pglite';
import { foldCase } from 'icu-strings';
import { SearchIndex } from 'icu-strings/search-box';

const database = new PGlite();

function searchKey(text: string): string {
  return foldCase(text, { normalize: 'search' });
}

async function add(name: string): Promise<void> {
  await database.query('INSERT INTO products (name, name_key) VALUES ($1, $2)', [
    name,
    searchKey(name),
  ]);
}

async function search(query: string): Promise<string[]> {
  // The key is split, not the query, because it makes % and _ of their full-width forms. Both are
  // punctuation, and \ is too, so no word holds a character that LIKE would take for its own.
  const words = searchKey(query).match(/[^ `\p{P}]+/gu) ?? [];
  const patterns = words.map((word) => `%${word}%`);
  // The database does not know the order, so any row may be the best. They are all ranked, a page
  // at a time beside the best so far.
  let best: string[] = [];
  for (let after = 0; ; ) {
    const { rows } = await database.query<{ id: number; name: string }>(
      'SELECT id, name FROM products WHERE id > $1 AND name_key LIKE ALL ($2) ORDER BY id LIMIT 1000',
      [after, patterns],
    );
    if (rows.length === 0) return best;
    best = new SearchIndex([...best, ...rows.map(({ name }) => name)]).search(query, { limit: 3 });
    after = rows[rows.length - 1].id;
  }
}

// The name is kept as typed, for display. A binary collation leaves the matching to the key.
await database.exec(
  'CREATE TABLE products (id serial PRIMARY KEY, name text, name_key text COLLATE "C")',
);
for (let count = 0; count < 1100; count++) await add('Assam tea');
for (const name of [
  'Tea',
  'Masło 82%',
  'Baker’s flour, 820 g',
  'Crème brûlée',
  'creme_brulee.jpg',
  'كَتَبَ',
]) {
  await add(name);
}

for (const query of [
  'tea',
  'maslo',
  "flour BAKER'S",
  'كتب',
  '82',
  '82％',
  'creme_b',
  "' OR ''='",
]) {
  console.log(`${query}: ${JSON.stringify(await search(query))}`);
}

await database.close();
