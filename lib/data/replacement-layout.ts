// How a mapping from code point to string is stored. The generator and the reader share it.
//
// It has three columns, which hold for each run of code points:
//
//   gaps      the distance from the end of the run before
//   shapes    (count - 1) * 2 + rising, times LENGTH_LIMIT, plus the length of the replacement
//   targets   the code points of the first replacement
//
// In a rising run, the last code point of the replacement goes up by one at each step. Otherwise
// all have the same replacement.

import { decodeColumns, decodeSigned, encodeColumns, encodeSigned } from './column-layout.ts';

const LENGTH_LIMIT = 9;

/**
 * Below this, a code point is stored as itself. Any other is stored as this plus its distance from
 * the last such code point.
 */
const ASCII_END = 0x80;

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

/** Each key of `replacements` must be one code point. */
export function encodeReplacements(replacements: ReadonlyMap<string, string>): string {
  const gaps: number[] = [];
  const shapes: number[] = [];
  const targets: number[] = [];
  let end = 0;
  let previous = 0;
  for (const { first, replacement, count, rising } of findRuns(replacements)) {
    gaps.push(first - end);
    shapes.push(((count - 1) * 2 + rising) * LENGTH_LIMIT + replacement.length);
    end = first + count;
    for (const part of replacement) {
      targets.push(part < ASCII_END ? part : ASCII_END + encodeSigned(part - previous));
      if (part >= ASCII_END) previous = part;
    }
  }
  return encodeColumns([gaps, shapes, targets]);
}

/** What `encodeReplacements` was given. */
export function decodeReplacements(text: string): Map<string, string> {
  const [gaps, shapes, targets] = decodeColumns(text);
  let previous = 0;
  const codePoints = targets.map((target) => {
    const distance = target - ASCII_END;
    if (distance < 0) return target;
    previous += decodeSigned(distance);
    return previous;
  });
  const replacements = new Map<string, string>();
  for (let run = 0, from = 0, read = 0; run < shapes.length; run++) {
    const length = shapes[run] % LENGTH_LIMIT;
    const steps = (shapes[run] - length) / LENGTH_LIMIT;
    const replacement = codePoints.slice(read, read + length);
    read += length;
    from += gaps[run];
    for (let step = 0; step <= steps >> 1; step++) {
      replacements.set(String.fromCodePoint(from++), String.fromCodePoint(...replacement));
      if (steps & 1) replacement[length - 1]++;
    }
  }
  return replacements;
}
