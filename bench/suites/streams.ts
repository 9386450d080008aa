// A list of words over a stream, beside Hyperscan's scan of the same bytes.

import { buffer } from 'node:stream/consumers';
import { CaselessSearcher } from 'icu-strings';
import { referenceKey } from '../../test/reference/keys.ts';
import { hasHyperscan, timeHyperscan } from '../hyperscan/peer.ts';
import { LOGS, SPACED_LOGS } from '../logs.ts';
import { hasKernels, raceGrowth, report } from '../race.ts';
import { bestTimes, chunksOf, lengthOf } from '../streaming.ts';
import {
  ASCII_NAME,
  blocklist,
  cyrillicWords,
  type Lines,
  logLines,
  maskedKey,
  placeNames,
  proseLines,
  textOf,
} from '../word-lists.ts';

const PART_BYTES = 2 ** 18;
const PARTS = 16;
const MASK = '█';

/** It takes minutes to compile ten times as many. */
const MOST_FOR_HYPERSCAN = 1000;

type Row = readonly [subject: string, words: string[], lines: Lines, target?: number];

const names = (count: number): string[] => placeNames(count, ASCII_NAME);
const onLogs = (kind: string, lines: Lines): Row[] => [
  [`10 names, ${kind}`, names(10), lines, 0.3],
  [`1,000 names, ${kind}`, names(1000), lines, 0.7],
  [`blocklist, ${kind}`, blocklist(), lines, 0.3],
];
const ROWS: Row[] = [
  ...onLogs('logs', logLines(LOGS)),
  ['1,000 any names, logs', placeNames(1000, /./), logLines(LOGS)],
  ['10,000 names, logs', names(10_000), logLines(LOGS)],
  ['80,000 names, logs', names(80_000), logLines(LOGS)],
  ['100 names, French', placeNames(100, /.{6}/, 'FR'), proseLines('fra'), 0.5],
  ['blocklist, English', blocklist(), proseLines('eng'), 0.3],
  ['1,000 words, Russian', cyrillicWords(1000, /* inRussian */ false), proseLines('rus'), 3],
  ['1,000 words, Russian, dense', cyrillicWords(1000, /* inRussian */ true), proseLines('rus')],
  ...onLogs('spaced', logLines(SPACED_LOGS)),
];
const MODES = [
  ['default', {}, 1],
  ['words', { normalize: 'canonical', wholeWord: true }, undefined],
  ['search', { normalize: 'search' }, 0.75],
] as const;

for (const [subject, words, lines, target] of ROWS) {
  const part = textOf(lines, words, PART_BYTES);
  const bytes = Buffer.from(part.repeat(PARTS));
  const isRaced = hasHyperscan && words.length <= MOST_FOR_HYPERSCAN;
  const scanning = isRaced ? timeHyperscan(words, bytes) : undefined;
  for (const [mode, options, share] of MODES) {
    const searcher = new CaselessSearcher(words, options);
    const replaced = searcher.replaceAll(part, MASK);
    const count = replaced.split(MASK).length - 1;
    const streamed = await buffer(searcher.replaceAllInStream(chunksOf(bytes), MASK));
    const isRight = referenceKey(replaced, options) === maskedKey(part, words, options, MASK);
    if (!isRight || String(streamed) !== replaced.repeat(PARTS)) {
      throw new Error(`wrong answer: ${subject}, ${mode}`);
    }
    const length = streamed.length;
    const [nanoseconds] = await bestTimes([
      async () => (await lengthOf(searcher.replaceAllInStream(chunksOf(bytes), MASK))) === length,
    ]);
    const aim = (hasKernels && target && share && target * share) || undefined;
    report({
      job: `replaceAllInStream over 4 MB: ${subject}`,
      subject: `${mode}, ${PARTS * count} matches`,
      nanoseconds,
      peers: scanning ? [{ name: 'Hyperscan', nanoseconds: scanning, wrong: 0, target: aim }] : [],
    });
  }
}
if (!hasHyperscan) console.log('  Hyperscan is not installed, so it was left out.');

/** The words, what the text repeats, and the share of it that is in no match. */
const WORST_CASES: Record<string, readonly [string[], string | number[], number]> = {
  'near misses': [[`${'a'.repeat(40)}b`, 'c'], 'a', 1],
  'dense hits': [['a', 'b'], 'a ', 0.5],
  'malformed bytes': [['ab', 'c'], [0xff], 1],
  'every other malformed': [['ab', 'c'], [0x61, 0xff], 1],
};
for (const [subject, [words, pattern, kept]] of Object.entries(WORST_CASES)) {
  const searcher = new CaselessSearcher(words, { normalize: 'search', malformed: 'skip' });
  await raceGrowth(
    'replaceAll of a list in 100 KB of its worst cases',
    subject,
    [1e5, 1e6].map((size) => Buffer.alloc(size, Buffer.from(pattern))),
    (bytes) => searcher.replaceAll(bytes, '').length === kept * bytes.length,
  );
}
