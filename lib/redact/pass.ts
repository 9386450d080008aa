import { type Cursor, type Match, shift, type Text } from '../search/match.ts';
import type { Rules } from '../search/matcher/matcher.ts';
import { type Search, searchWith } from '../search/streams/windows.ts';
import type { Surroundings } from '../search/texts/surroundings.ts';
import { changed, merge } from './cursors.ts';
import { EscapeSearch } from './escapes/escape-search.ts';
import type { TermList } from './term-list.ts';

/** Finds the occurrences of a list in one text or stream, as it stands and through its escapes. */
class ListPass implements Search {
  readonly rules: Rules;
  readonly #list: TermList;
  readonly #escapes: EscapeSearch;
  /** How much of the stream has been given out. A window may start earlier, for the escapes' sake. */
  #done = 0;

  constructor(list: TermList) {
    this.rules = list.rules;
    this.#list = list;
    this.#escapes = new EscapeSearch(list);
  }

  scan(text: Text, around: Surroundings, offset: number): Cursor {
    const { batches, lookout } = this.#list;
    const sources = batches.map(({ matcher }) => searchWith(matcher).scan(text, around, offset));
    if (lookout) sources.push(this.#escapes.scan(lookout, text, around.isLast, offset));
    const floor = this.#done - offset;
    if (floor === 0) return merge(sources);
    const clipped = ({ start, end }: Match): Match | undefined =>
      end > floor ? { start: Math.max(start, floor), end } : undefined;
    return changed(merge(sources), clipped, floor);
  }

  resume(text: Text, settled: number, offset: number): number {
    this.#done = offset + settled;
    if (this.#list.lookout === undefined) return settled;
    return Math.min(settled, this.#escapes.resume(text, settled, offset));
  }
}

/** The same, less those that lie wholly inside an occurrence of an allowed phrase. */
class AllowingPass implements Search {
  readonly rules: Rules;
  readonly #terms: ListPass;
  readonly #allowed: ListPass;
  /** The allowed stretches that the windows have not left behind yet, by their offsets in the stream. */
  #phrases: Match[] = [];

  constructor(terms: TermList, allowed: TermList) {
    this.rules = terms.rules;
    this.#terms = new ListPass(terms);
    this.#allowed = new ListPass(allowed);
  }

  scan(text: Text, around: Surroundings, offset: number): Cursor {
    let allowedUntil = this.#phrases.reduce((until, { end }) => Math.max(until, end - offset), 0);
    const phrases = changed(this.#allowed.scan(text, around, offset), (phrase) => ({
      ...phrase,
      isAllowed: true,
    }));
    // Of two that start together, the one from the first source comes first.
    return changed(merge([phrases, this.#terms.scan(text, around, offset)]), (match) => {
      if (!('isAllowed' in match)) return match.end > allowedUntil ? match : undefined;
      allowedUntil = Math.max(allowedUntil, match.end);
      if (!around.isLast) this.#phrases.push(shift(match, offset));
      return undefined;
    });
  }

  resume(text: Text, settled: number, offset: number): number {
    const place = offset + settled;
    this.#phrases = this.#phrases.filter(({ start, end }) => start < place && end > place);
    const passes = [this.#terms, this.#allowed];
    return Math.min(...passes.map((pass) => pass.resume(text, settled, offset)));
  }
}

/** The search for what must be masked in one text or stream. Its occurrences may overlap. */
export function passOver(terms: TermList, allowed: TermList | undefined): Search {
  return allowed === undefined ? new ListPass(terms) : new AllowingPass(terms, allowed);
}
