import { CaselessSearcher, caselessFind } from 'icu-strings';
import { referenceKey } from '../../test/reference/keys.ts';
import {
  hasKernels,
  type Peer,
  type Result,
  raceGrowth,
  report,
  reportMean,
  run,
} from '../race.ts';
import { asPattern, excerpts, fresh, LANGUAGES } from '../samples.ts';
import { stringZilla } from '../stringzilla.ts';

const TEXT_LENGTH = 65_536;
const NEEDLES = 8;
const MEAN_TARGETS: Partial<Record<string, number>> = { RegExp: 2, StringZilla: 1 };

/** Everyone prepares the needle beforehand, and StringZilla also gets the text as UTF-8. */
function prepare(text: string, needle: string) {
  return {
    text,
    needle,
    bytes: Buffer.from(text),
    searcher: new CaselessSearcher(needle),
    pattern: new RegExp(asPattern(needle), 'iu'),
    lowerNeedle: needle.toLowerCase(),
    uncased: stringZilla && new stringZilla.Utf8UncasedNeedle(Buffer.from(needle)),
  };
}
type Search = ReturnType<typeof prepare>;

/** Where the match starts. None of these languages' text has a character that expands. */
function expectedStart(text: string, needle: string): number {
  const key = referenceKey(text);
  if (key.length !== text.length)
    throw new Error('the offsets of the key are not those of the text');
  return key.indexOf(referenceKey(needle));
}

const peers: Peer<Search>[] = [
  { name: 'RegExp', run: ({ text, pattern }) => text.search(pattern) },
  {
    name: 'toLowerCase().indexOf',
    run: ({ text, lowerNeedle }) => text.toLowerCase().indexOf(lowerNeedle),
  },
];
if (stringZilla !== undefined) {
  peers.push({
    name: 'StringZilla',
    run: ({ bytes, uncased }) => uncased?.findIn(bytes),
    converted: ({ bytes, uncased }) => {
      const index = Number(uncased?.findIn(bytes).index);
      return index < 0 ? index : bytes.toString('utf8', 0, index).length;
    },
  });
}

/** Upper-case excerpts of the text. To be absent, one has its halves swapped. */
function needlesOf(code: string, text: string, length: number, present: boolean): string[] {
  return excerpts(code, length, 3)
    .map((part) => (present ? part : part.slice(length / 2) + part.slice(0, length / 2)))
    .map((part) => fresh(part.toUpperCase()))
    .slice(0, 6 * NEEDLES)
    .filter((needle) => expectedStart(text, needle) >= 0 === present)
    .slice(0, NEEDLES);
}

const job = `CaselessSearcher, the first match in ${TEXT_LENGTH} units`;
const results: Result[] = [];
for (const [name, code] of Object.entries(LANGUAGES)) {
  const [text] = excerpts(code, TEXT_LENGTH);
  for (const present of [false, true]) {
    for (const length of [6, 20]) {
      const result = await run<Search>({
        job,
        subject: `${name}, ${length}, ${present ? 'present' : 'absent'}`,
        inputs: needlesOf(code, text, length, present).map((needle) => prepare(text, needle)),
        expected: (search) => expectedStart(search.text, search.needle),
        ours: (search) => search.searcher.find(search.text)?.start ?? -1,
        peers,
      });
      results.push(result);
      report(result);
    }
  }
}
reportMean(results, hasKernels ? MEAN_TARGETS : {});
if (stringZilla === undefined) console.log('  StringZilla is not installed, so it was left out.');

type WorstCase = (size: number) => [text: string, needle: string];
const worstCases: Record<string, WorstCase> = {
  'a…ab in a…a': (size) => ['a'.repeat(size), `${'a'.repeat(size / 10)}b`],
  'odd run of s in ß…ß': (size) => ['ß'.repeat(size), 's'.repeat(size / 10 + 1)],
  'a…aba…a in a…a': (size) => ['a'.repeat(size), `${'a'.repeat(8)}b${'a'.repeat(20)}`],
};
for (const [subject, make] of Object.entries(worstCases)) {
  await raceGrowth(
    'caselessFind on its worst cases',
    subject,
    [50_000, 500_000].map((size) => make(size).map(fresh)),
    ([text, needle]) => caselessFind(text, needle) === undefined,
  );
}
