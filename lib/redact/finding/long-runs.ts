// The key of 'identifier' is not defined for more than 1,000 marks or invisible characters in a row.
// A redactor must not throw inside a logger, so it masks such a run.

import { LONGEST_JOINING_RUN } from '../../keys/boundaries.ts';
import { SPACE, STANDS_ALONE } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Match } from '../../search/masking/index.ts';
import { nextCodePoint, previousCodePoint, splitsPair } from '../../strings/utf16.ts';

/** Where the run starts that ends at `end`. */
function runStart(text: string, end: number, table: KeyTable): number {
  let start = end;
  while (start > 0 && table.joiningAt(text, previousCodePoint(text, start)) !== STANDS_ALONE) {
    start = previousCodePoint(text, start);
  }
  return start;
}

/**
 * `settled`, moved back to the start of its character. A run at the end of a chunk is not settled, since
 * it may yet grow long.
 */
export function wholeCharacters(text: string, settled: number, table: KeyTable): number {
  const isInRun =
    table.isSearch || settled < text.length
      ? table.joiningAt(text, settled) > SPACE
      : runStart(text, settled, table) < settled;
  return isInRun ? Math.max(0, previousCodePoint(text, runStart(text, settled, table))) : settled;
}

/** Any such run holds one of the few places that this starts from. */
export function longRunsIn(text: string, table: KeyTable): Match[] {
  const runs: Match[] = [];
  if (table.isSearch) return runs;
  for (let at = LONGEST_JOINING_RUN; at < text.length; at += LONGEST_JOINING_RUN) {
    const start = runStart(text, splitsPair(text, at) ? at - 1 : at, table);
    let end = start;
    let count = 0;
    for (; table.joiningAt(text, end) !== STANDS_ALONE; count++) end = nextCodePoint(text, end);
    if (count > LONGEST_JOINING_RUN) runs.push({ start, end });
    at = Math.max(at, end);
  }
  return runs;
}

/** `text` with each of `runs` made of a character that no term has. */
export function blanked(text: string, runs: readonly Match[]): string {
  let result = '';
  for (const { start, end } of runs) {
    result += text.slice(result.length, start) + '\ufffd'.repeat(end - start);
  }
  return result + text.slice(result.length);
}
