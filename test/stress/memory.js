// Measures memory from inside a program that runs with --expose-gc.

import { readFileSync, writeFileSync } from 'node:fs';

/** V8 otherwise lets garbage pile up to 32 MB, which would count as memory in use. */
export const SMALL_YOUNG_GENERATION = '--max-semi-space-size=2';

/** One of the sizes in /proc/self/status, such as `VmRSS`, in megabytes. */
export function megabytes(field) {
  const status = readFileSync('/proc/self/status', 'latin1');
  // No regular expression, since running one would release a string that the last one had kept.
  return Number.parseInt(status.slice(status.indexOf(`${field}:`) + field.length + 1), 10) / 1024;
}

/** What `job` returns, and by how many megabytes resident memory rose at its highest. */
export function peakOf(job) {
  gc();
  writeFileSync('/proc/self/clear_refs', '5');
  const before = megabytes('VmRSS');
  const answer = job();
  return { answer, rise: megabytes('VmHWM') - before };
}

/** The megabytes of strings and buffers that are still reachable. */
export function reachable() {
  gc();
  gc();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

/** `piece` repeated to about `length` units and then `end`, laid out in one block. */
export function flat(piece, length, end = '') {
  const text = piece.repeat(Math.ceil(length / piece.length)) + end;
  text.charCodeAt(text.length >> 1);
  return text;
}
