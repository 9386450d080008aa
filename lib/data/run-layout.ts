// How properties and names are stored. The generator and the readers share it.
//
// Both are text, which an engine skips far faster than array literals until it is wanted. The text
// is a series of entries, each a count in the letters a–z, then a payload that has none of them.

import { firstWhere } from '../strings/binary-search.ts';

type Entry = readonly [count: number, payload: string];

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const LINE_WIDTH = 100;

function toLetters(count: number): string {
  const higher = Math.floor(count / LETTERS.length);
  return (higher > 0 ? toLetters(higher) : '') + LETTERS[count % LETTERS.length];
}

function encodeEntries(entries: readonly Entry[]): string {
  const lines = [''];
  for (const [count, payload] of entries) {
    const text = toLetters(count) + payload;
    if (lines[lines.length - 1].length + text.length > LINE_WIDTH) lines.push('');
    lines[lines.length - 1] += text;
  }
  return `\n${lines.join('\n')}\n`;
}

function decodeEntries(text: string, visit: (count: number, payload: string) => void): void {
  for (const [, letters, payload] of text.matchAll(/([a-z]+)([^a-z\n]+)/g)) {
    let count = 0;
    for (const letter of letters) count = count * LETTERS.length + LETTERS.indexOf(letter);
    visit(count, payload);
  }
}

/** A value for every code point. */
export interface RunTable<Value> {
  readonly values: readonly Value[];
  /** For each run of code points with one value: its length, and the index of that value. */
  readonly runs: string;
}

/** The runs of a table, in order. */
export interface Runs<Value> {
  /** One past the last code point of each. */
  readonly ends: readonly number[];
  readonly values: readonly Value[];
}

/** `column` has a value for each code point. Equal values must be identical. */
export function encodeRuns<Value>(column: readonly Value[]): RunTable<Value> {
  const values = [...new Set(column)];
  const entries: Entry[] = [];
  let start = 0;
  for (let end = 1; end <= column.length; end++) {
    if (end < column.length && column[end] === column[start]) continue;
    entries.push([end - start, String(values.indexOf(column[start]))]);
    start = end;
  }
  return { values, runs: encodeEntries(entries) };
}

/** The runs that `encodeRuns` found. */
export function decodeRuns<Value>(table: RunTable<Value>): Runs<Value> {
  const ends: number[] = [];
  const values: Value[] = [];
  let end = 0;
  decodeEntries(table.runs, (length, index) => {
    end += length;
    ends.push(end);
    values.push(table.values[Number(index)]);
  });
  return { ends, values };
}

/** The index of the run that holds `codePoint`. */
export function runIndex({ ends }: Runs<unknown>, codePoint: number): number {
  return firstWhere(0, ends.length - 1, (run) => ends[run] > codePoint);
}

/** Each name as the length of the prefix that it shares with the one before, then the rest. */
export function encodeNames(names: readonly string[]): string {
  return encodeEntries(
    names.map((name, index) => {
      let shared = 0;
      while (shared < name.length - 1 && name[shared] === names[index - 1]?.[shared]) shared++;
      return [shared, name.slice(shared)];
    }),
  );
}

/** The names that `encodeNames` was given. */
export function decodeNames(text: string): string[] {
  const names: string[] = [];
  let name = '';
  decodeEntries(text, (shared, rest) => {
    name = name.slice(0, shared) + rest;
    names.push(name);
  });
  return names;
}
