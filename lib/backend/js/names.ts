import { CORRECTIONS, LISTED_NAMES, NAME_PREFIXES } from '../../data/generated/names.ts';
import { decodeNames, decodeRuns, runIndex } from '../../data/run-layout.ts';
import type { NameSource } from '../character-data.ts';

/** Names from the bundled tables, which this decodes. */
export function bundledNames(): NameSource {
  const prefixes = decodeRuns(NAME_PREFIXES);
  const listed = decodeNames(LISTED_NAMES);
  const corrections = new Map(CORRECTIONS);

  let count = 0;
  const listedThrough = prefixes.ends.map((end, run) => {
    if (prefixes.values[run] === '') count += end - (prefixes.ends[run - 1] ?? 0);
    return count;
  });

  return {
    name(codePoint) {
      const run = runIndex(prefixes, codePoint);
      const prefix = prefixes.values[run];
      if (prefix === '') return listed[listedThrough[run] - (prefixes.ends[run] - codePoint)];
      return prefix && prefix + codePoint.toString(16).toUpperCase();
    },
    correction: (codePoint) => corrections.get(codePoint),
  };
}
