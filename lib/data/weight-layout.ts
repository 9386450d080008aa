// How a collation's weights are stored. The generator and the reader share it.
//
// Every code point has a row of weights, which may be empty. A weight is itself a code point, so
// that a row can be a string. Code points with like rows form a run: either all have one row, or
// its last weight rises by one at each step. The columns hold:
//
//   sizes     for each run, its count of code points times 2, plus 1 if it rises
//   lengths   the length of its first row
//   heads     the first weight of each such row that is not empty
//   tails     the other weights
//
// Four more hold the contractions: the lengths of their texts and of their rows, and then those
// texts and rows. Weights and texts are stored as distances from the number before.

import { decodeColumns, decodeSigned, encodeColumns, encodeSigned } from './column-layout.ts';

export type Row = readonly number[];

/** Some code points that have one row when they stand together. */
export type Contraction = readonly [text: readonly number[], row: Row];

export interface Run {
  readonly start: number;
  /** That of the code point `start`. */
  readonly row: Row;
  rises: boolean;
}

export interface Weights {
  /** In order, from U+0000 on. */
  readonly runs: readonly Run[];
  readonly contractions: readonly Contraction[];
}

/** The row of a code point of the run. */
export function rowIn({ start, row, rises }: Run, codePoint: number): Row {
  // Node 20 has no `with` while it builds a start-up snapshot.
  return rises ? [...row.slice(0, -1), row[row.length - 1] + codePoint - start] : row;
}

function findRuns(rows: readonly Row[]): Run[] {
  const runs: Run[] = [];
  for (const [codePoint, row] of rows.entries()) {
    const run = runs.at(-1);
    if (run?.row.length === row.length) {
      // The second code point of a run decides whether it rises.
      const rises = codePoint === run.start + 1 ? row.at(-1) !== run.row.at(-1) : run.rises;
      if (rowIn({ ...run, rises }, codePoint).every((weight, index) => weight === row[index])) {
        run.rises = rises;
        continue;
      }
    }
    runs.push({ start: codePoint, row, rises: false });
  }
  return runs;
}

function toDistances(numbers: readonly number[]): number[] {
  return numbers.map((number, index) => encodeSigned(number - (numbers[index - 1] ?? 0)));
}

/** Returns a function that gives the next `count` of the numbers that `toDistances` was given. */
function readerOf(distances: readonly number[]): (count: number) => number[] {
  let index = 0;
  let number = 0;
  return (count) => {
    const numbers: number[] = [];
    while (numbers.length < count) {
      number += decodeSigned(distances[index++]);
      numbers.push(number);
    }
    return numbers;
  };
}

/** `rows` has one for each code point. */
export function encodeWeights(rows: readonly Row[], contractions: readonly Contraction[]): string {
  const runs = findRuns(rows);
  const endOf = (index: number): number => runs[index + 1]?.start ?? rows.length;
  return encodeColumns([
    runs.map(({ start, rises }, index) => 2 * (endOf(index) - start) + Number(rises)),
    runs.map(({ row }) => row.length),
    toDistances(runs.flatMap(({ row }) => row.slice(0, 1))),
    toDistances(runs.flatMap(({ row }) => row.slice(1))),
    contractions.map(([text]) => text.length),
    contractions.map(([, row]) => row.length),
    toDistances(contractions.flatMap(([text]) => text)),
    toDistances(contractions.flatMap(([, row]) => row)),
  ]);
}

export function decodeWeights(packed: string): Weights {
  const [sizes, lengths, heads, tails, textLengths, rowLengths, texts, rows] =
    decodeColumns(packed);
  const [nextHeads, nextTails, nextText, nextRow] = [heads, tails, texts, rows].map(readerOf);
  let end = 0;
  return {
    runs: sizes.map((size, index) => {
      const start = end;
      end += size >> 1;
      const row = lengths[index] === 0 ? [] : nextHeads(1).concat(nextTails(lengths[index] - 1));
      return { start, row, rises: size % 2 === 1 };
    }),
    contractions: textLengths.map((length, index) => [
      nextText(length),
      nextRow(rowLengths[index]),
    ]),
  };
}
