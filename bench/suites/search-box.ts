// A person typing into a search box. bench/search-box-quality.ts measures how good the hits are.

import { highlightRanges, SearchIndex } from 'icu-strings/search-box';
import { prefixesOf } from '../../test/support/phrases.ts';
import { Random } from '../../test/support/random.ts';
import { megabytesOf } from '../memory.ts';
import { cities, provinces } from '../place-names.ts';
import { type Peer, race, raceGrowth } from '../race.ts';
import { excerpts, fresh, LANGUAGES } from '../samples.ts';
import { referenceAnswers } from '../search-box-answers.ts';
import { flexSearch, LIMIT as limit, miniSearch, uFuzzy } from '../search-boxes.ts';

const PEERS = { MiniSearch: miniSearch, uFuzzy, FlexSearch: flexSearch };
const TYPOS = [false, 'auto'] as const;
type Targets = Partial<Record<keyof typeof PEERS, number>>;

/** Each state of the box while seeded texts are typed into it. */
function keystrokes(texts: readonly string[], count: number): string[] {
  const random = new Random(6);
  return Array.from({ length: count }, () => prefixesOf(random.pick(texts)).map(fresh)).flat();
}

/** Each state of the box from a slip on, in which two letters of a seeded text are swapped. */
function keystrokesWithTypos(texts: readonly string[], count: number): string[] {
  const random = new Random(7);
  const long = texts.filter((text) => /^[a-z]{6}/i.test(text));
  return Array.from({ length: count }, () => {
    const text = random.pick(long);
    const at = 2 + random.below(3);
    const typed = text.slice(0, at) + text[at + 1] + text[at] + text.slice(at + 2);
    return prefixesOf(typed)
      .slice(at + 1)
      .map(fresh);
  }).flat();
}

/** Gives the whole result of a query, once it has checked that this has the hits that it must. */
function checkedAnswers(
  texts: readonly string[],
): (index: SearchIndex<string>, query: string) => string[] {
  const reference = referenceAnswers(texts);
  return (index, query) => {
    const hits = index.search(query);
    const found = new Set(hits);
    const lost = reference(query).find((text) => !found.has(text));
    if (lost !== undefined) throw new Error(`${query} does not find ${lost}`);
    return hits;
  };
}

/** Their hits differ by design, so only ours are checked. */
function peersFor(texts: readonly string[], typos: boolean, targets: Targets = {}): Peer<string>[] {
  const rows = texts.map((text) => [text]);
  return Object.entries(PEERS).map(([name, box]) => {
    const search = box(rows, typos);
    const run = (query: string): string[] => search(query).map((id) => texts[id]);
    return { name, run, target: targets[name as keyof Targets], answers: false };
  });
}

async function raceTyping(
  subject: string,
  texts: string[],
  inputs: string[],
  targets?: Targets,
): Promise<void> {
  const index = new SearchIndex(texts);
  const answers = checkedAnswers(texts);
  await race({
    job: 'A keystroke, with limit: 10',
    subject,
    inputs,
    expected: (query) => answers(index, query).slice(0, limit),
    ours: (query) => index.search(query, { limit }),
    peers: peersFor(texts, false, targets),
  });
}

const names = cities().map(({ name }) => name);
const subject = `${names.length} cities`;
const typed = keystrokes(names, 40);

// The first index of a process also sets up the tables that all share, so it is not the one weighed.
new SearchIndex(names);
const megabytes = TYPOS.map((typos) => megabytesOf(() => new SearchIndex(names, { typos })));

async function raceCities(): Promise<void> {
  const answers = checkedAnswers(names);
  const plain = new SearchIndex(names);
  const peers = peersFor(names, false, { uFuzzy: 10, FlexSearch: 2 });
  const expected = new Map([...new Set(typed)].map((query) => [query, answers(plain, query)]));
  const first = (query: string) => expected.get(query)?.slice(0, limit);
  await race({
    job: 'A keystroke, with limit: 10',
    subject,
    inputs: typed,
    expected: first,
    ours: (query) => plain.search(query, { limit }),
    peers,
  });
  // uFuzzy finds every hit whatever is asked of it.
  await race({
    job: 'A keystroke, with no limit',
    subject,
    inputs: typed,
    expected: (query) => expected.get(query),
    ours: (query) => plain.search(query),
    peers: peers
      .filter(({ name }) => name === 'uFuzzy')
      .map((peer) => ({ ...peer, target: undefined })),
  });
  const tolerantPeers = peersFor(names, true, { MiniSearch: 10 });
  for (const typos of ['auto', true] as const) {
    const index = new SearchIndex(names, { typos });
    await race({
      job: `A keystroke after a typo, with limit: 10 and typos: ${typos}`,
      subject,
      inputs: keystrokesWithTypos(names, 25),
      expected: (query) => answers(index, query).slice(0, limit),
      ours: (query) => index.search(query, { limit }),
      peers: tolerantPeers,
    });
  }
}

// Builds come first. A heap that is full of peers would charge them for its collections.
const rows = names.map((name) => [name]);
for (const typos of TYPOS) {
  await race<string>({
    job: `Building an index${typos ? ' with typos' : ''}`,
    subject,
    inputs: [names[0]],
    expected: (name) => [name],
    ours: (name) => new SearchIndex(names, { typos }).search(name, { limit: 1 }),
    // FlexSearch leaves so much garbage that whoever comes after it would be timed collecting that.
    peers: [
      {
        name: 'MiniSearch',
        run: () => miniSearch(rows, typos !== false),
        target: typos ? 1 : 2.5,
        answers: false,
      },
    ],
  });
}

const random = new Random(8);
const renamed = Array.from({ length: 500 }, () => random.pick(names));
for (const typos of TYPOS) {
  const index = new SearchIndex(names, { typos });
  const isRenamed = (name: string, next: string): boolean =>
    index.replace(name, next) && index.search(next, { limit }).length > 0;
  // Each pass leaves the list as it found it.
  await race({
    job: `A thousand changes, each with a search${typos ? ', with typos' : ''}`,
    subject,
    inputs: [renamed],
    expected: () => true,
    ours: (some) =>
      some.every(
        (name) => isRenamed(name, `${name} Junction`) && isRenamed(`${name} Junction`, name),
      ),
    peers: [
      // At this ratio, a change and its search take 1/500 of a build.
      {
        name: 'one build',
        run: () => new SearchIndex(names, { typos }),
        target: 0.5,
        answers: false,
      },
    ],
  });
}

console.log('\nMemory');
for (const typos of TYPOS) {
  const builders = Object.entries({ MiniSearch: miniSearch, FlexSearch: flexSearch });
  const theirs = builders.map(
    ([name, box]) => `${name} ${megabytesOf(() => box(rows, typos !== false)).toFixed(0)} MB`,
  );
  console.log(
    `  The cities${typos ? ', with typos,' : ''} keep ${megabytes[TYPOS.indexOf(typos)].toFixed(0)} MB, beside ${theirs.join(' and ')}`,
  );
}

await raceCities();

for (const [language, code] of Object.entries({ Russian: 'ru', Chinese: 'zh' })) {
  const texts = provinces(code);
  await raceTyping(`${texts.length} ${language} names`, texts, keystrokes(texts, 40));
}

for (const language of ['English', 'Russian'] as const) {
  const rows = [1, 2, 3, 4]
    .flatMap((seed) => excerpts(LANGUAGES[language], 60, seed))
    .slice(0, 2000);
  const phrases = rows.map((row) => row.split(' ').slice(1, 4).join(' '));
  await raceTyping(`2000 ${language} rows of 60`, rows, keystrokes(phrases, 40), { uFuzzy: 3 });
}

const lists = [names, Array.from({ length: 10 }, () => names).flat()];
const indexes = lists.map((list) => new SearchIndex(list));
const growth = 'The cities, and ten times as many';
await raceGrowth(
  growth,
  'building',
  lists,
  (list) => new SearchIndex(list).search('a', { limit }).length > 0,
);
await raceGrowth(growth, 'typing', indexes, (index) =>
  typed.every((query) => index.search(query, { limit }).length > 0),
);
const [small, large] = lists.map((list) => megabytesOf(() => new SearchIndex(list)));
console.log(`    and the memory grows ${(large / small).toFixed(1)}×`);

const nearMiss = `${'a'.repeat(999)}b`;
const fields = [5e5, 5e6].map((count) => fresh(`${'a '.repeat(count)}b`));
const longField = 'a…ab in a field of a million units of “a a a”';
await raceGrowth(longField, 'building and searching', fields, (field) =>
  new SearchIndex([field]).search(nearMiss).includes(field),
);
await raceGrowth(longField, 'highlightRanges', fields, (field) =>
  highlightRanges(field, nearMiss).some(({ end }) => end === field.length),
);
