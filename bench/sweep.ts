// Runs the races that have targets on every language of udhr, and sums up each target.
//
//   npm run bench:sweep [-- code…]

import { udhrCodes } from '../test/support/udhr.ts';
import { EVERYDAY_RACES } from './everyday-races.ts';
import { formatRatio, type Race, type Result, run } from './race.ts';
import { compareRace, equalPairsRace, foldRace, unrelatedPairsRace } from './races.ts';
import { quick } from './stopwatch.ts';

const SLOWEST_SHOWN = 6;

const codes = process.argv.length > 2 ? process.argv.slice(2) : udhrCodes();

function runQuickly<Input>(race: Race<Input>): Promise<Result> {
  const peers = race.peers.filter((peer) => peer.target !== undefined);
  return run({ ...race, peers }, quick);
}

async function sweep<Input>(
  describe: (name: string, code: string, length: number) => Race<Input>,
  length: number,
): Promise<void> {
  // The first language to take a new path makes V8 compile it, which would outlast that race.
  for (const code of codes) await runQuickly(describe(code, code, length));

  const groups = new Map<string, { code: string; ratio: number; met: boolean }[]>();
  for (const code of codes) {
    const result = await runQuickly(describe(code, code, length));
    for (const { name, nanoseconds, target = 0 } of result.peers) {
      const title = `${result.job}, ${length} units: ${formatRatio(target)} ${name}`;
      const ratio = nanoseconds / result.nanoseconds;
      groups.set(title, [...(groups.get(title) ?? []), { code, ratio, met: ratio >= target }]);
    }
  }
  for (const [title, rows] of groups) {
    rows.sort((a, b) => a.ratio - b.ratio);
    const slowest = rows
      .slice(0, SLOWEST_SHOWN)
      .map(({ code, ratio }) => `${code} ${formatRatio(ratio)}`);
    console.log(`\n${title}`);
    console.log(
      `  met by ${rows.filter((row) => row.met).length} of ${rows.length}, median ${formatRatio(rows[rows.length >> 1].ratio)}`,
    );
    console.log(`  slowest: ${slowest.join(', ')}`);
  }
}

for (const [describe, lengths] of EVERYDAY_RACES) {
  for (const length of lengths) await sweep(describe, length);
}
for (const length of [12, 1024]) {
  await sweep(equalPairsRace, length);
  await sweep(unrelatedPairsRace, length);
  await sweep(compareRace, length);
  await sweep(foldRace, length);
}
