import { releaseText } from '../patterns.ts';
import { type Match, shift } from './match.ts';
import { type Matcher, resumeAfter } from './matchers/matcher.ts';
import type { WordEdges } from './words.ts';

/** Matches are found ahead of time only while they lie this close together. */
const LONGEST_LOOKAHEAD = 2048;

/** `Iterator`, which not every host has a name for. Its heirs get `map`, `toArray` and the like. */
function builtInIterator(): new () => { [Symbol.iterator](): IterableIterator<Match> } {
  function Base(): void {}
  Base.prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  return Base as never;
}

const BuiltInIterator = /* @__PURE__ */ builtInIterator();

/**
 * The matches in a string. A generator would take a quarter longer over a common needle, and so
 * would releasing the text after each match, so this finds a few at a time.
 */
export class StringMatches extends BuiltInIterator implements IterableIterator<Match> {
  readonly #matcher: Matcher;
  readonly #text: string;
  readonly #offset: number;
  readonly #words: WordEdges | undefined;
  #index = 0;
  #found: Match[] = [];
  #given = 0;

  /** `offset` is added to each match. */
  constructor(matcher: Matcher, text: string, offset: number, words: WordEdges | undefined) {
    super();
    this.#matcher = matcher;
    this.#text = text;
    this.#offset = offset;
    this.#words = words;
  }

  next(): IteratorResult<Match> {
    if (this.#given === this.#found.length) this.#findMore();
    const done = this.#given === this.#found.length;
    return { value: done ? undefined : this.#found[this.#given++], done } as IteratorResult<Match>;
  }

  return(value?: unknown): IteratorResult<Match> {
    this.#index = this.#text.length + 1;
    this.#given = this.#found.length;
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.return();
    throw error;
  }

  #findMore(): void {
    const matcher = this.#matcher;
    const text = this.#text;
    // Under normalisation, text that was not asked about could be refused.
    const most = matcher.table.normalizes ? 1 : Math.max(1, 2 * this.#found.length);
    const found: Match[] = [];
    let index = this.#index;
    const until = Math.min(text.length, index + LONGEST_LOOKAHEAD);
    this.return();
    while (index <= until && found.length < most) {
      const match = matcher.find(text, index, this.#words);
      if (match === undefined) index = text.length + 1;
      else {
        index = resumeAfter(match, text, matcher.table);
        found.push(shift(match, this.#offset));
      }
    }
    releaseText();
    this.#index = index;
    this.#found = found;
    this.#given = 0;
  }
}
