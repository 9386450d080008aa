// What docs/collation.md tells its reader to run. test/package runs the blocks that need no server.

import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { loadExtra } from '../../../scripts/extras/load.ts';

const page = readFileSync('docs/collation.md', 'utf8');

/** The code under a heading. */
export function recipe(heading) {
  return page.split(`\n## ${heading}\n`)[1].match(/^```javascript\n(.*?)^```/ms)[1];
}

/** Runs a recipe on a connection, with each comment that states a result as an assertion. */
export async function runRecipe(heading, db) {
  const body = recipe(heading)
    .replace(/^import (\{.*\}) from ('.*');/gm, 'const $1 = await load($2);')
    .replace(/^import (\w+) from ('.*');/gm, 'const $1 = loadExtra($2);')
    .replace(/^(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);');
  expect(body).toContain('toEqual');
  const run = new (async () => {}).constructor('db', 'load', 'loadExtra', 'expect', body);
  await run(db, (name) => import(name), loadExtra, expect);
}

/** The query that shows the collations of the table `users`. */
export function collationQuery(server) {
  return page.match(new RegExp(`^-- ${server}.*\\n([^;]*);`, 'm'))[1];
}

const objectOf = (literal) => new Function(`return ${literal}`)();

/** The rows of the table of ICU collations. */
export const ICU_COLLATIONS = Array.from(
  page.matchAll(/^\| `(de\S*)` \| `(.*)` \| `(.*)` \|$/gm),
  ([, postgresql, mongodb, options]) => ({
    postgresql,
    mongodb: objectOf(mongodb),
    collator: new Intl.Collator('de', objectOf(options)),
  }),
);
