// How a mapping from code point to code point is stored. The generator and the reader share it.
//
// It has four columns, with an entry for each run: `count` code points, `stride` apart, each mapped
// to itself plus `delta`. The first lies `gap` after the last code point of the run before.

import { decodeColumns, decodeSigned, encodeColumns, encodeSigned } from './column-layout.ts';

/** A code point and what it maps to. */
export type Pair = readonly [from: number, to: number];

/** `pairs` must ascend by their first member. */
export function encodeMapping(pairs: readonly Pair[]): string {
  const runs: [gap: number, count: number, stride: number, delta: number][] = [];
  let previous = 0;
  for (const [from, to] of pairs) {
    const run = runs.at(-1);
    const gap = from - previous;
    if (run?.[3] === to - from && (run[1] === 1 || run[2] === gap)) {
      run[1]++;
      run[2] = gap;
    } else {
      runs.push([gap, 1, 1, to - from]);
    }
    previous = from;
  }
  const rows = runs.map((run) => run.with(3, encodeSigned(run[3])));
  return encodeColumns([0, 1, 2, 3].map((column) => rows.map((row) => row[column])));
}

/** Visits the pairs that `encodeMapping` was given, in order. */
export function forEachPair(mapping: string, visit: (from: number, to: number) => void): void {
  const [gaps, counts, strides, deltas] = decodeColumns(mapping);
  let from = 0;
  for (let run = 0; run < gaps.length; run++) {
    const delta = decodeSigned(deltas[run]);
    for (let index = 0; index < counts[run]; index++) {
      from += index === 0 ? gaps[run] : strides[run];
      visit(from, from + delta);
    }
  }
}
