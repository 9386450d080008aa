// Times one job against its peers, checks everyone's answers, and prints the ratios.

import { isDeepStrictEqual } from 'node:util';
import { backendInfo } from 'icu-strings';
import { type Stopwatch, thorough } from './stopwatch.ts';

export interface Peer<Input> {
  readonly name: string;
  readonly run: (input: Input) => unknown;
  /** The speed-up over this peer that the project aims for. */
  readonly target?: number | undefined;
  /** Its answer in the form that is expected, if converting it should not be timed. */
  readonly converted?: (input: Input) => unknown;
  /** False for a floor, which does only part of the job and has no answer to check. */
  readonly answers?: false;
}

export interface Race<Input> {
  /** What is done, such as `'foldCase, upper-case text'`. Rows with the same one are grouped. */
  readonly job: string;
  /** What it is done to, such as `'Greek, 64'`. */
  readonly subject: string;
  readonly inputs: readonly Input[];
  /** The right answer, from a source other than this package. */
  readonly expected: (input: Input) => unknown;
  readonly ours: (input: Input) => unknown;
  readonly peers: readonly Peer<Input>[];
}

export interface PeerResult {
  readonly name: string;
  readonly nanoseconds: number;
  /** The share of its answers that were wrong. */
  readonly wrong: number;
  readonly target?: number | undefined;
}

export interface Result {
  readonly job: string;
  readonly subject: string;
  /** Ours, for one input. */
  readonly nanoseconds: number;
  readonly peers: readonly PeerResult[];
}

/** Contestants take turns, and each keeps its best round, so a noisy moment favours none. */
const ROUNDS = 3;

export const hasKernels = backendInfo().simd !== undefined;

let lastJob = '';

export function formatTime(nanoseconds: number): string {
  if (nanoseconds < 1e4) return `${nanoseconds.toFixed(0)} ns`;
  return nanoseconds < 1e7
    ? `${(nanoseconds / 1e3).toFixed(0)} µs`
    : `${(nanoseconds / 1e6).toFixed(0)} ms`;
}

export function formatRatio(ratio: number): string {
  return `${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}×`;
}

function describePeer(peer: PeerResult, ours: number): string {
  const ratio = peer.nanoseconds / ours;
  const wrong = peer.wrong > 0 ? ` WRONG on ${Math.ceil(peer.wrong * 100)}%` : '';
  const missed = ratio < (peer.target ?? 0) ? ` MISSES ${formatRatio(peer.target ?? 0)}` : '';
  return `${formatRatio(ratio).padStart(7)} ${peer.name}${wrong}${missed}`;
}

/** Prints a row, and hands it to the process that gathers the run. */
export function report(result: Result): void {
  if (result.job !== lastJob) console.log(`\n${result.job}`);
  lastJob = result.job;
  const peers = result.peers.map((peer) => describePeer(peer, result.nanoseconds));
  console.log(
    `  ${result.subject.padEnd(24)}${formatTime(result.nanoseconds).padStart(9)} ${peers.join(' ')}`,
  );
  process.send?.(result);
}

/** Runs a race without reporting it. Throws if one of our answers is wrong. */
export async function run<Input>(
  { job, subject, inputs, expected, ours, peers }: Race<Input>,
  stopwatch: Stopwatch = thorough,
): Promise<Result> {
  const answers = inputs.map((input) => expected(input));
  const shareWrong = (contestant: (input: Input) => unknown): number =>
    inputs.filter((input, index) => !isDeepStrictEqual(contestant(input), answers[index])).length /
    inputs.length;
  if (shareWrong(ours) > 0) throw new Error(`wrong answer: ${job}: ${subject}`);
  const wrong = peers.map((peer) =>
    peer.answers === false ? 0 : shareWrong(peer.converted ?? peer.run),
  );

  const contestants = [ours, ...peers.map((peer) => peer.run)].map((contestant) =>
    stopwatch(contestant, inputs),
  );
  const best = contestants.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, contestant] of contestants.entries()) {
      best[index] = Math.min(best[index], (await contestant()) / inputs.length);
    }
  }
  return {
    job,
    subject,
    nanoseconds: best[0],
    peers: peers.map(({ name, target }, index) => ({
      name,
      target,
      nanoseconds: best[index + 1],
      wrong: wrong[index],
    })),
  };
}

export async function race<Input>(description: Race<Input>): Promise<void> {
  report(await run(description));
}

/** Races a check, which must hold, against itself on an input of ten times the size. */
export async function raceGrowth<Input>(
  job: string,
  subject: string,
  [small, large]: readonly Input[],
  holds: (input: Input) => boolean,
): Promise<void> {
  await race({
    job: `${job}, where linear time shows as 10×`,
    subject,
    inputs: [undefined],
    expected: () => true,
    ours: () => holds(small),
    peers: [{ name: 'itself at 10× size', run: () => holds(large) }],
  });
}

function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Reports the geometric mean of the rows of one job. `targets` are by the name of the peer. */
export function reportMean(
  results: readonly Result[],
  targets: Partial<Record<string, number>>,
): void {
  report({
    job: results[0].job,
    subject: 'geometric mean',
    nanoseconds: geometricMean(results.map((result) => result.nanoseconds)),
    peers: results[0].peers.map(({ name }, index) => ({
      name,
      nanoseconds: geometricMean(results.map((result) => result.peers[index].nanoseconds)),
      wrong: results.reduce((sum, result) => sum + result.peers[index].wrong, 0) / results.length,
      target: targets[name],
    })),
  });
}
