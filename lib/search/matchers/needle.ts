import { LONGEST_PREFIX } from '../../backend/kernels.ts';
import { checkRuns, LONGEST_JOINING_RUN } from '../../keys/boundaries.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Match } from '../match.ts';
import { SkipChooser } from '../skips/chooser.ts';
import type { Skip } from '../skips/skip.ts';
import type { WordEdges } from '../words.ts';
import { Automaton } from './automaton.ts';
import type { Matcher } from './matcher.ts';
import { matchesPlainlyAt, scan } from './scan.ts';

/** A skip may stop this far short of its candidate, so at least as much is read after each. */
const SHORTEST_STRETCH = LONGEST_PREFIX + 8;

/** With no skip, the choice is made again after this many units. */
const UNAIDED_STRETCH = 4096;

/**
 * One key that is not empty. A skip passes over the text that cannot hold it, and then a stretch is
 * read exactly: by a plain scan, or for a long key by an automaton, which keeps the search linear.
 */
export class Needle implements Matcher {
  readonly table: KeyTable;
  readonly onlyKey: string;
  readonly #chooser: Pick<SkipChooser, 'choose' | 'record'>;
  #automaton: Automaton | undefined;

  constructor(
    key: string,
    table: KeyTable,
    chooser: Pick<SkipChooser, 'choose' | 'record'> = new SkipChooser(key, table),
  ) {
    this.table = table;
    this.onlyKey = key;
    this.#chooser = chooser;
  }

  get initials(): Iterable<string> {
    const [initial] = this.onlyKey;
    return [initial];
  }

  find(text: string, from: number, words: WordEdges | undefined): Match | undefined {
    const skip = this.#chooser.choose(text.length - from);
    const start = skip === undefined ? from : skip.toCandidate(text, from);
    // Most rows of a list end here, and this much is small enough for V8 to inline.
    if (start === text.length && start - from < LONGEST_JOINING_RUN) return undefined;
    return this.#findFrom(text, from, start, skip, words);
  }

  /** Goes on from where `firstSkip` has got to. */
  #findFrom(
    text: string,
    from: number,
    firstStart: number,
    firstSkip: Skip | undefined,
    words: WordEdges | undefined,
  ): Match | undefined {
    const { table } = this;
    const key = this.onlyKey;
    checkRuns(text, from, firstStart, table);
    if (words === undefined && matchesPlainlyAt(text, firstStart, key, table)) {
      this.#chooser.record(firstSkip, firstStart - from, true);
      return { start: firstStart, end: firstStart + key.length };
    }

    let index = from;
    let start = firstStart;
    let skip = firstSkip;
    for (let stretch = 0; ; ) {
      // Where skips keep falling short, ever more is read between them.
      stretch = start - index < stretch ? 2 * stretch : SHORTEST_STRETCH;
      const until = Math.min(text.length, start + (skip === undefined ? UNAIDED_STRETCH : stretch));
      const result =
        key.length <= LONGEST_PREFIX
          ? scan(text, start, until, key, table, words)
          : this.#prepared().scan(text, start, until, words);

      const reached = typeof result === 'number' ? result : result.end;
      this.#chooser.record(skip, reached - index, reached < text.length);
      if (typeof result !== 'number') return { start: result.start, end: reached };
      if (reached >= text.length) return undefined;
      index = reached;
      skip = this.#chooser.choose(text.length - index);
      start = skip === undefined ? index : skip.toCandidate(text, index);
      checkRuns(text, index, start, table);
    }
  }

  firstOpenStart(text: string, from: number, words: WordEdges | undefined): number {
    return this.#prepared().firstOpenStart(text, from, words);
  }

  #prepared(): Automaton {
    this.#automaton ??= new Automaton([this.onlyKey], this.table);
    return this.#automaton;
  }
}
