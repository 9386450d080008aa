import { checkString } from '../arguments.ts';
import { type CaselessOptions, tableFor } from '../keys/options.ts';
import { type Match, type SearchRange, sliceRange } from './match.ts';
import { Needle } from './needle.ts';

/**
 * A needle that is prepared once, to be searched for in many texts.
 *
 * @example
 * const searcher = new CaselessSearcher('STRASSE');
 * searcher.find('Die Straße'); // { start: 4, end: 10 }
 */
export class CaselessSearcher {
  readonly #needle: Needle;

  constructor(needle: string, options?: CaselessOptions) {
    checkString(needle, 'needle');
    this.#needle = new Needle(needle, tableFor(options));
  }

  /** The first match, as `caselessFind` gives it. */
  find(text: string, range?: SearchRange): Match | undefined {
    checkString(text, 'text');
    const [part, offset] = sliceRange(text, range);
    const match = this.#needle.find(part, 0);
    return match && { start: offset + match.start, end: offset + match.end };
  }

  /** Every match, as `caselessFindAll` gives them. */
  findAll(text: string, range?: SearchRange): IterableIterator<Match> {
    checkString(text, 'text');
    return this.#needle.findAll(...sliceRange(text, range));
  }

  /** Whether `text` has a match. */
  includes(text: string): boolean {
    checkString(text, 'text');
    return this.#needle.find(text, 0) !== undefined;
  }
}
