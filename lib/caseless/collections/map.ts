import { MapOfOriginals } from '../../collections/map.ts';
import { type CaselessOptions, tableFor } from '../../keys/options.ts';
import { CaselessOriginals } from './originals.ts';

/**
 * A `Map` whose string keys ignore case. It keeps the first form of each key that it is given.
 *
 * @example
 * const streets = new CaselessMap([['Straße', 1]]);
 * streets.set('STRASSE', 2);
 * [...streets]; // [['Straße', 2]]
 */
export class CaselessMap<V> extends MapOfOriginals<V> {
  constructor(entries?: Iterable<readonly [string, V]> | null, options?: CaselessOptions) {
    super(new CaselessOriginals(tableFor(options)), entries);
  }
}
