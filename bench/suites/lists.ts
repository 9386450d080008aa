// Many needles at once.

import { CaselessSearcher } from 'icu-strings';
import AhoCorasick from 'modern-ahocorasick/text';
import { referenceKey } from '../../test/reference/keys.ts';
import { Random } from '../../test/support/random.ts';
import { udhrCodes, udhrText } from '../../test/support/udhr.ts';
import { megabytesOf } from '../memory.ts';
import { formatRatio, type Peer, race, raceGrowth } from '../race.ts';
import { excerpts, fresh, LANGUAGES } from '../samples.ts';

const TEXT_LENGTH = 65_536;
const REGEXP_TARGETS = new Map([
  [10, 1.5],
  [100, 1.5],
  [1000, 4],
  [10_000, 4],
]);

/** Ten words of the text, and then words of other languages in its script. Those of Chinese are made up. */
function wordList(code: string, script: string, count: number): string[] {
  const random = new Random(5);
  const word = new RegExp(script === 'Han' ? '\\p{sc=Han}{2,3}' : `\\p{sc=${script}}{5,}`, 'gu');
  const wordsOf = (text: string): string[] => text.match(word) ?? [];
  const own = wordsOf(udhrText(code));
  const others = udhrCodes().flatMap((other) => (other === code ? [] : wordsOf(udhrText(other))));
  const ideographs = Array.from({ length: 3500 }, (_, index) =>
    String.fromCodePoint(0x4e00 + 5 * index),
  );

  const words = new Map<string, string>();
  while (words.size < count) {
    const picked =
      words.size < 10
        ? random.pick(own)
        : script === 'Han'
          ? random.text(ideographs, 2 + random.below(3))
          : random.pick(others) + (count > 10_000 ? random.pick(others).slice(-2) : '');
    if (referenceKey(picked).length === picked.length)
      words.set(referenceKey(picked), fresh(picked));
  }
  return [...words.values()];
}

/** The sum of the ends of the matches. None of these texts has a character that expands. */
function expectedSum(text: string, words: readonly string[]): number {
  const key = referenceKey(text);
  const keys = new Set(words.map((word) => referenceKey(word)));
  const longest = words.reduce((most, word) => Math.max(most, word.length), 0);
  let sum = 0;
  for (let start = 0; start < key.length; ) {
    let length = Math.min(longest, key.length - start);
    while (length > 0 && !keys.has(key.slice(start, start + length))) length--;
    start += Math.max(length, 1);
    if (length > 0) sum += start;
  }
  return sum;
}

function ourSum(searcher: CaselessSearcher<string[]>, text: string): number {
  let sum = 0;
  for (const match of searcher.findAll(text)) sum += match.end;
  return sum;
}

function packageSum(automaton: AhoCorasick, text: string): number {
  return automaton
    .search(text, { strategy: 'leftmost-longest' })
    .reduce((sum, match) => sum + match.end, 0);
}

const SUBJECTS = [
  ['English', LANGUAGES.English, 'Latin'],
  ['Russian', LANGUAGES.Russian, 'Cyrillic'],
  ['Chinese', LANGUAGES.Chinese, 'Han'],
];

for (const [count, target] of REGEXP_TARGETS) {
  for (const [name, code, script] of SUBJECTS) {
    const words = wordList(code, script, count);
    const searcher = new CaselessSearcher(words);
    const pattern = new RegExp(words.toSorted((a, b) => b.length - a.length).join('|'), 'giu');
    const peers: Peer<string>[] = [
      {
        name: 'RegExp',
        target,
        run(text) {
          let sum = 0;
          for (const match of text.matchAll(pattern)) sum += match.index + match[0].length;
          return sum;
        },
      },
    ];
    if (count === 1000) {
      const automaton = new AhoCorasick(words, { caseFold: true });
      peers.push({
        name: 'modern-ahocorasick',
        run: (text) => packageSum(automaton, text),
        target: 100,
      });
    }
    await race<string>({
      job: `findAll of a list of words in ${TEXT_LENGTH} units`,
      subject: `${name}, ${count}`,
      inputs: excerpts(code, TEXT_LENGTH).slice(0, 1),
      expected: (text) => expectedSum(text, words),
      ours: (text) => ourSum(searcher, text),
      peers,
    });
  }
}

for (const count of [10_000, 100_000]) {
  for (const [name, code, script] of SUBJECTS) {
    const words = wordList(code, script, count);
    const ours = (): CaselessSearcher<string[]> => new CaselessSearcher(words);
    const theirs = (): AhoCorasick => new AhoCorasick(words, { caseFold: true });
    await race<string>({
      job: 'Preparing a list of words',
      subject: `${name}, ${count}`,
      inputs: [words[0]],
      expected: () => true,
      ours: (word) => ours().includes(word),
      peers: [{ name: 'modern-ahocorasick', run: (word) => theirs().match(word), target: 3 }],
    });
    const [our, their] = [ours, theirs].map(megabytesOf);
    const verdict = our > their ? ` MISSES ${formatRatio(1)}` : '';
    console.log(
      `    and keeps ${our.toFixed(1)} MB, where that keeps ${their.toFixed(1)} MB${verdict}`,
    );
  }
}

// Each match stays pending for as long as the longest needle could still reach over it.
const pending = new CaselessSearcher(['a', `${'a'.repeat(100)}b`]);
await raceGrowth(
  'findAll of a list on its worst case',
  'a and a…ab in a…a',
  [2000, 20_000].map((size) => fresh('a'.repeat(size))),
  (text) => [...pending.findAll(text)].length === text.length,
);
