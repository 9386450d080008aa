import { SetOfOriginals } from '../../collections/set.ts';
import { type CaselessOptions, tableFor } from '../../keys/options.ts';
import { CaselessOriginals } from './originals.ts';

/**
 * A `Set` of strings that ignores case. It keeps the first form of each value that it is given.
 *
 * The methods that take another set compare its values, which must be strings, under the options of
 * this one. Those that return a set return a `CaselessSet` with the same options.
 *
 * @example
 * new CaselessSet(['Straße', 'STRASSE']).size; // 1
 */
export class CaselessSet extends SetOfOriginals<CaselessSet> {
  constructor(values?: Iterable<string> | null, options?: CaselessOptions) {
    const originals = new CaselessOriginals(tableFor(options));
    const { folding, turkic, normalize, ignoreAccents } = options ?? {};
    const copied = { folding, turkic, normalize, ignoreAccents };
    super(originals, (others) => new CaselessSet(others, copied), values);
  }
}
