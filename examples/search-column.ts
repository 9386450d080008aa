// Stores the search key in a column, and queries it. PGlite is PostgreSQL, run in this process.

import { PGlite } from '@electric-sql/pglite';
import { foldCase } from 'icu-strings';

const database = new PGlite();

function searchKey(text: string): string {
  return foldCase(text, { normalize: 'search' });
}

async function add(name: string): Promise<void> {
  await database.query('INSERT INTO products VALUES ($1, $2)', [name, searchKey(name)]);
}

async function search(query: string): Promise<string[]> {
  // Escaping comes second, because the key makes % and _ of their full-width forms.
  const escaped = searchKey(query).replace(/[!%_]/g, '!$&');
  const { rows } = await database.query<{ name: string }>(
    "SELECT name FROM products WHERE name_key LIKE $1 ESCAPE '!' ORDER BY name_key",
    [`%${escaped}%`],
  );
  return rows.map(({ name }) => name);
}

// The name is kept as typed, for display. A binary collation leaves the matching to the key.
await database.exec('CREATE TABLE products (name text, name_key text COLLATE "C")');
for (const name of [
  'Masło 82%',
  'Baker’s flour, 820 g',
  'Crème brûlée',
  'creme_brulee.jpg',
  'كَتَبَ',
]) {
  await add(name);
}

for (const query of ['maslo', "BAKER'S", 'كتب', '82%', '82％', 'e_b', '!', "' OR ''='"]) {
  console.log(`${query}: ${JSON.stringify(await search(query))}`);
}

await database.close();
