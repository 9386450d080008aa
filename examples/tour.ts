// The package's jobs, each beside the line of JavaScript that is usually written for it.

import { backendInfo, caselessEquals } from 'icu-strings';
import { CollatedSet, collation } from 'icu-strings/collation';
import { Redactor } from 'icu-strings/redact';
import { SearchIndex } from 'icu-strings/search-box';
import { areLookalikes, checkName } from 'icu-strings/spoof';

function show(input: string, usual: unknown, ours: unknown): void {
  console.log(`  ${input}`);
  console.log(`    usually:     ${JSON.stringify(usual)}`);
  console.log(`    icu-strings: ${JSON.stringify(ours)}`);
}

console.log('Comparing, beside toLowerCase() on both');
const [a, b] = ['Straße', 'STRASSE'];
show(`${a} and ${b}`, a.toLowerCase() === b.toLowerCase(), caselessEquals(a, b));

console.log("\nWhat MySQL's UNIQUE index accepts, beside a Set of toLowerCase()");
const names = ['José', 'JOSE', 'Maße', 'Masse'];
const accepted = new CollatedSet(collation('utf8mb4_0900_ai_ci'), names);
show(names.join(', '), [...new Set(names.map((name) => name.toLowerCase()))], [...accepted]);

console.log('\nA search box, beside toLowerCase().includes()');
const places = ['New York', 'York', 'München', 'São Paulo', 'Łódź', '臺北'];
const index = new SearchIndex(places, { typos: 'auto' });
for (const query of ['york', 'paulo sao', 'muenchen', 'mnuchen', 'lodz', '台北']) {
  const usual = places.filter((place) => place.toLowerCase().includes(query));
  show(query, usual, index.search(query));
}

console.log('\nRedaction, beside a RegExp with the flags giu');
const terms = ['p@ss"word', 'José García', 'Ann Lee', 'Lee Child'];
const redactor = new Redactor(terms);
for (const line of ['login by JOSE  GARCIA', 'db://ann:p%40ss%22word@host', 'for Ann Lee Child']) {
  show(line, line.replace(new RegExp(terms.join('|'), 'giu'), '***'), redactor.redact(line));
}
const entry = JSON.stringify({ body: JSON.stringify({ password: terms[0] }) });
show(entry, entry.replace(new RegExp(terms.join('|'), 'giu'), '***'), redactor.redactJson(entry));

console.log('\nSigning up when PayPal is taken, beside toLowerCase()');
for (const [name, note] of [
  ['PayPaI', 'a capital i'],
  ['P\u0430yPal', 'a Cyrillic a'],
  ['PayPal ', 'a space at the end'],
  ['山田たろう', 'a real name'],
]) {
  const ours = checkName(name)?.message ?? (areLookalikes(name, 'PayPal') ? 'too alike' : 'free');
  show(`${name} (${note})`, name.toLowerCase() === 'paypal' ? 'taken' : 'free', ours);
}

console.log('\nAnswered by', backendInfo());
