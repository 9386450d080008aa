// How a mapping from code point to string is stored. The generator and the reader share it.
//
// It has four columns, which hold for each run of code points:
//
//   gaps      the distance from the end of the run before
//   shapes    (count - 1) * 2 + rising, times LENGTH_LIMIT, plus the length of the replacement
//   heads     the first code point of the first replacement, if that is not empty
//   tails     its other code points
//
// Heads and tails are stored as distances from the one before.
// In a rising run, the last code point of the replacement goes up by one at each step. Otherwise
// all have the same replacement.

import { decodeColumns, decodeSigned, encodeColumns, encodeSigned } from './column-layout.ts';

const LENGTH_LIMIT = 9;

interface Run {
  readonly first: number;
  readonly replacement: readonly number[];
  count: number;
  rising: number;
}

function findRuns(replacements: ReadonlyMap<string, string>): Run[] {
  const rows = [...replacements].map(([from, to]) =>
    Array.from(from + to, (character) => character.codePointAt(0) as number),
  );
  const runs: Run[] = [];
  for (const [from, ...to] of rows.sort(([a], [b]) => a - b)) {
    if (to.length >= LENGTH_LIMIT) throw new Error(`the replacement of ${from} is too long`);
    const run = runs.at(-1);
    if (run !== undefined && from === run.first + run.count) {
      if (run.count === 1) run.rising = String(to) === String(run.replacement) ? 0 : 1;
      if (String(to) === String(raised(run.replacement, run.rising * run.count))) {
        run.count++;
        continue;
      }
      if (run.count === 1) run.rising = 0;
    }
    runs.push({ first: from, replacement: to, count: 1, rising: 0 });
  }
  return runs;
}

function raised(replacement: readonly number[], by: number): number[] {
  return replacement.map((part, index) => (index === replacement.length - 1 ? part + by : part));
}

function distancesOf(codePoints: readonly number[]): number[] {
  return codePoints.map((codePoint, index) =>
    encodeSigned(codePoint - (codePoints[index - 1] ?? 0)),
  );
}

function codePointsOf(distances: readonly number[]): number[] {
  let codePoint = 0;
  return distances.map((distance) => (codePoint += decodeSigned(distance)));
}

/** Each key of `replacements` must be one code point. */
export function encodeReplacements(replacements: ReadonlyMap<string, string>): string {
  const runs = findRuns(replacements);
  const ends = runs.map(({ first, count }) => first + count);
  return encodeColumns([
    runs.map(({ first }, index) => first - (ends[index - 1] ?? 0)),
    runs.map((run) => ((run.count - 1) * 2 + run.rising) * LENGTH_LIMIT + run.replacement.length),
    distancesOf(runs.flatMap(({ replacement }) => replacement.slice(0, 1))),
    distancesOf(runs.flatMap(({ replacement }) => replacement.slice(1))),
  ]);
}

/** What `encodeReplacements` was given. */
export function decodeReplacements(text: string): Map<string, string> {
  const [gaps, shapes, ...targets] = decodeColumns(text);
  const [heads, tails] = targets.map(codePointsOf);
  const replacements = new Map<string, string>();
  for (let run = 0, from = 0; run < shapes.length; run++) {
    const length = shapes[run] % LENGTH_LIMIT;
    const steps = (shapes[run] - length) / LENGTH_LIMIT;
    const replacement = length === 0 ? [] : [...heads.splice(0, 1), ...tails.splice(0, length - 1)];
    from += gaps[run];
    for (let step = 0; step <= steps >> 1; step++) {
      replacements.set(String.fromCodePoint(from++), String.fromCodePoint(...replacement));
      if (steps & 1) replacement[length - 1]++;
    }
  }
  return replacements;
}
