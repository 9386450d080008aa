// How a mapping from code point to code point is stored. The generator and the reader share it.

/** A code point and what it maps to. */
export type Pair = readonly [from: number, to: number];

/**
 * `count` code points, `stride` apart, each mapped to itself plus `delta`. The first lies `gap`
 * after the last code point of the run before.
 */
export type MappingRun = readonly [gap: number, count: number, stride: number, delta: number];

/** `pairs` must ascend by their first member. */
export function encodeMapping(pairs: readonly Pair[]): MappingRun[] {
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
  return runs;
}

/** Visits the pairs that `encodeMapping` was given, in order. */
export function forEachPair(
  runs: readonly MappingRun[],
  visit: (from: number, to: number) => void,
): void {
  let from = 0;
  for (const [gap, count, stride, delta] of runs) {
    for (let index = 0; index < count; index++) {
      from += index === 0 ? gap : stride;
      visit(from, from + delta);
    }
  }
}
