// Prints how often each search box puts the item that was meant first, in per cent.
//
//   npx tsx bench/search-box-known-items.ts [list] [seed] [queries of each kind]

import { LISTS, type Trial, trialsOf } from './known-items.ts';
import { printHeadings, printRow } from './markdown-table.ts';
import { flexSearch, fuse, miniSearch, miniSearchAnyWord, ours } from './search-boxes.ts';

const BOXES = {
  '`SearchIndex`': ours,
  'MiniSearch, all words': miniSearch,
  'MiniSearch, any word': miniSearchAnyWord,
  'Fuse.js': fuse,
  FlexSearch: flexSearch,
};

const [list = 'films', seed = '2', count = '500'] = process.argv.slice(2);
if (!Object.hasOwn(LISTS, list)) throw new Error(`The lists are ${Object.keys(LISTS).join(', ')}`);
const names = LISTS[list].names();
const { wanted, unwanted } = trialsOf(names, LISTS[list].noun, Number(seed), Number(count));
const rows = names.map((name) => [name]);

const mistakes = Object.values(wanted).flat();
const figures: [string, Trial[]][] = [
  ...Object.entries(wanted),
  ['All of these', mistakes],
  [
    'Nothing is found',
    mistakes.map(({ query }) => ({ query, counts: (hits) => hits.length === 0 })),
  ],
  ...Object.entries(unwanted),
];
const queries = new Set(figures.flatMap(([, trials]) => trials.map(({ query }) => query)));
const answers = Object.values(BOXES).map((box) => {
  const search = box(rows, true);
  return new Map([...queries].map((query) => [query, search(query)]));
});

printHeadings([`${names.length} ${list}`, ...Object.keys(BOXES)]);
for (const [kind, trials] of figures) {
  const counted = answers.map((hits) =>
    trials.filter(({ query, counts }) => counts(hits.get(query) ?? [])),
  );
  printRow([kind, ...counted.map(({ length }) => ((100 * length) / trials.length).toFixed(1))]);
}
