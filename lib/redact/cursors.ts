// Cursors that are made of other cursors.

import type { Cursor, Match } from '../search/match.ts';

class Merged implements Cursor {
  settled = 0;
  readonly #sources: readonly Cursor[];
  /** The next match of each source, if it has one. */
  readonly #heads: (Match | undefined)[];
  /** An error of one source comes after the matches that were settled before it. */
  #failure: { error: unknown } | undefined;

  constructor(sources: readonly Cursor[]) {
    this.#sources = sources;
    this.#heads = sources.map((source) => this.#nextOf(source));
  }

  next(): Match | undefined {
    const sources = this.#sources;
    const heads = this.#heads;
    const placeOf = (index: number): number => heads[index]?.start ?? sources[index].settled;
    let first = 0;
    for (let index = 1; index < sources.length; index++) {
      // A source that has run out may yet have a match at that very place.
      const lead = placeOf(first) - placeOf(index);
      if (lead > 0 || (lead === 0 && heads[index] === undefined)) first = index;
    }
    this.settled = placeOf(first);
    const match = heads[first];
    if (match !== undefined) heads[first] = this.#nextOf(sources[first]);
    else if (this.#failure !== undefined) throw this.#failure.error;
    return match;
  }

  #nextOf(source: Cursor): Match | undefined {
    try {
      return source.next();
    } catch (error) {
      this.#failure ??= { error };
      return undefined;
    }
  }
}

/** The matches of all `sources` in one text, in order, as far as all of them have settled it. */
export function merge(sources: readonly Cursor[]): Cursor {
  return sources.length === 1 ? sources[0] : new Merged(sources);
}

/** `source` with each match changed by `change`, which may also drop it. It has settled `floor`. */
export function changed(
  source: Cursor,
  change: (match: Match) => Match | undefined,
  floor = 0,
): Cursor {
  return {
    next() {
      for (let match = source.next(); match !== undefined; match = source.next()) {
        const result = change(match);
        if (result !== undefined) return result;
      }
      return undefined;
    },
    get settled() {
      return Math.max(floor, source.settled);
    },
  };
}
