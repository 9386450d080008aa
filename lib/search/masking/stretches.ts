import type { Cursor, Match } from '../match.ts';

class Stretches implements Cursor {
  readonly #occurrences: Cursor;
  /** The stretch that the next occurrence may still lengthen. */
  #open: Match | undefined;
  #hasEnded = false;
  /** An error of the occurrences comes after the stretch that was complete before it. */
  #failure: { error: unknown } | undefined;

  constructor(occurrences: Cursor) {
    this.#occurrences = occurrences;
  }

  get settled(): number {
    return Math.min(this.#occurrences.settled, this.#open?.start ?? Number.POSITIVE_INFINITY);
  }

  next(): Match | undefined {
    for (let found = this.#nextOccurrence(); found !== undefined; found = this.#nextOccurrence()) {
      const open = this.#open;
      if (open !== undefined && found.start < open.end) {
        open.end = Math.max(open.end, found.end);
      } else {
        this.#open = { start: found.start, end: found.end };
        if (open !== undefined) return open;
      }
    }
    const last = this.#open;
    if (last !== undefined && last.end <= this.#occurrences.settled) {
      this.#open = undefined;
      return last;
    }
    if (this.#failure !== undefined) throw this.#failure.error;
    return undefined;
  }

  #nextOccurrence(): Match | undefined {
    let found: Match | undefined;
    try {
      if (!this.#hasEnded) found = this.#occurrences.next();
    } catch (error) {
      this.#failure = { error };
    }
    this.#hasEnded = found === undefined;
    return found;
  }
}

/** Makes one stretch of the occurrences that share a character. */
export function stretchesOf(occurrences: Cursor): Cursor {
  return new Stretches(occurrences);
}
