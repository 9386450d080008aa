// Counts innocent collisions in Debian's word lists. docs/spoof.md quotes their shares.

import { readFileSync } from 'node:fs';
import { foldCase } from 'icu-strings';
import { lookalikeKeys } from 'icu-strings/spoof';

const LISTS = [
  ['English', 'wamerican', 'dict/american-english', 'utf-8'],
  ['German', 'wngerman', 'dict/ngerman', 'utf-8'],
  ['Russian', 'hunspell-ru', 'hunspell/ru_RU.dic', 'utf-8'],
  ['Ukrainian', 'wukrainian', 'dict/ukrainian', 'utf-8'],
  ['Greek', 'hunspell-el', 'hunspell/el_GR.dic', 'iso-8859-7'],
];

/** The words that are all letters, with one spelling of those that are equal as identifiers. */
function readWords(file: string, encoding: string): string[] {
  const words = new TextDecoder(encoding)
    .decode(readFileSync(`/usr/share/${file}`))
    .split(/\r?\n/)
    // Hunspell gives a word's affixes after a slash.
    .map((line) => line.split('/')[0])
    .filter((word) => /^\p{L}+$/u.test(word));
  return [
    ...new Map(words.map((word) => [foldCase(word, { normalize: 'identifier' }), word])).values(),
  ];
}

/** Signs each word up in turn, and gives those that are refused, each after the one in its way. */
function collisions(words: readonly string[]): string[][] {
  const columns = [new Map<string, string>(), new Map<string, string>()];
  const refused: string[][] = [];
  for (const word of words) {
    const keys = lookalikeKeys(word);
    const holder = columns[0].get(keys[0]) ?? columns[1].get(keys[1]);
    if (holder !== undefined) refused.push([holder, word]);
    else for (const [index, key] of keys.entries()) columns[index].set(key, word);
  }
  return refused;
}

console.log('| Language | List | Words | Refused | Share | Such as |');
console.log('| --- | --- | --- | --- | --- | --- |');
for (const [language, list, file, encoding] of LISTS) {
  const words = readWords(file, encoding);
  const refused = collisions(words);
  const cells = [
    language,
    `\`${list}\``,
    words.length.toLocaleString('en'),
    refused.length.toLocaleString('en'),
    `${((100 * refused.length) / words.length).toFixed(3)}%`,
    refused[refused.length >> 1]?.map((word) => `\`${word}\``).join(' and ') ?? '',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
