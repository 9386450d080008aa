import { tableFor } from '../keys/options.ts';
import type { Match, MatchOf, Needles, SearchRange, Text } from './match.ts';
import { Matcher } from './matcher/matcher.ts';
import { keysOf, rulesOf, type SearchOptions } from './options.ts';
import { iterate } from './streams/iterate.ts';
import type { Chunks } from './streams/source.ts';
import { findStep, replaceStep } from './streams/steps.ts';
import { searchWith, Windows } from './streams/windows.ts';
import { checkReplacement, type Replaced, type Replacement } from './texts/replacer.ts';
import { findAllIn, findIn, replaceAllIn } from './texts/whole.ts';

/**
 * A needle, or a list of them, that is prepared once to be searched for in many texts or in streams.
 * The type of one for a list is `CaselessSearcher<string[]>`. `Found` follows from `Needle`, and is a
 * parameter only so that searchers with the same kind of match can be assigned to each other.
 *
 * @example
 * const searcher = new CaselessSearcher('STRASSE');
 * searcher.find('Die Straße'); // { start: 4, end: 10 }
 */
export class CaselessSearcher<
  Needle extends Needles = string,
  Found extends Match = MatchOf<Needle>,
> {
  readonly #matcher: Matcher;

  constructor(needle: Needle, options?: SearchOptions) {
    const table = tableFor(options);
    const rules = rulesOf(options);
    this.#matcher = new Matcher(keysOf(needle, table), table, rules);
  }

  /** The first match, as `caselessFind` gives it. */
  find(text: Text, range?: SearchRange): Found | undefined {
    return findIn(this.#matcher, text, range) as Found | undefined;
  }

  /** Every match, as `caselessFindAll` gives them. */
  findAll(text: Text, range?: SearchRange): IterableIterator<Found> {
    return findAllIn(this.#matcher, text, range) as IterableIterator<Found>;
  }

  /** Whether `text` has a match. */
  includes(text: Text): boolean {
    return findIn(this.#matcher, text) !== undefined;
  }

  /** Replaces every match, as `caselessReplaceAll` does. */
  replaceAll<Input extends Text>(text: Input, replacement: Replacement<Found>): Replaced<Input> {
    return replaceAllIn(this.#matcher, text, replacement) as Replaced<Input>;
  }

  /**
   * The matches in a stream of strings or of UTF-8, wherever its chunks are cut. Offsets count from
   * the start of the stream.
   */
  findAllInStream(chunks: Chunks<Text>): AsyncIterableIterator<Found> {
    return iterate(
      chunks,
      findStep(new Windows(searchWith(this.#matcher))),
    ) as AsyncGenerator<Found>;
  }

  /**
   * The stream with every match replaced, in chunks of the kind that came in.
   *
   * @example
   * await pipeline(Readable.from(names.replaceAllInStream(log, (name) => `[${name}]`)), response);
   */
  replaceAllInStream<Input extends Text>(
    chunks: Chunks<Input>,
    replacement: Replacement<Found>,
  ): AsyncIterableIterator<Replaced<Input>> {
    checkReplacement(replacement);
    const step = replaceStep(new Windows(searchWith(this.#matcher)), replacement as Replacement);
    return iterate(chunks, step) as AsyncGenerator<Replaced<Input>>;
  }
}
