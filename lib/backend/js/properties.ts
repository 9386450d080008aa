import { PROPERTY_TABLES } from '../../data/generated/properties.ts';
import { decodeRuns, runIndex } from '../../data/run-layout.ts';
import { type PropertySource, pageOf } from '../character-data.ts';

/** Properties from the bundled tables. */
export const bundledProperties: PropertySource = (property) => {
  const runs = decodeRuns(PROPERTY_TABLES[property]);
  return (start) => {
    let run = runIndex(runs, start);
    return pageOf(start, (codePoint) => runs.values[codePoint < runs.ends[run] ? run : ++run]);
  };
};
