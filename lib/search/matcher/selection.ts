import { firstWhere } from '../../strings/binary-search.ts';
import type { ListMatch } from '../match.ts';

interface Pending extends ListMatch {
  /** The needles that have occurred from the same character, once there are several. */
  tried: Set<number> | undefined;
}

/**
 * Makes matches of occurrences, which come in the order of their ends. A match is pending for as long
 * as a later occurrence could start as early and take its place.
 */
export class Selection {
  readonly #overlaps: boolean;
  /** Those from `#head` to `#tail` are pending, in the order of their starts and of their ends. */
  readonly #matches: Pending[] = [];
  #head = 0;
  #tail = 0;

  constructor(overlaps: boolean) {
    this.#overlaps = overlaps;
  }

  get first(): ListMatch | undefined {
    return this.#head < this.#tail ? this.#matches[this.#head] : undefined;
  }

  dropFirst(): void {
    // Moving the rest down each time, as `shift` does, would take quadratic time.
    if (2 * ++this.#head < this.#tail) return;
    this.#tail -= this.#head;
    for (let at = 0; at < this.#tail; at++) this.#matches[at] = this.#matches[this.#head + at];
    this.#head = 0;
  }

  /** Returns whether a pending match now has just that start and end. */
  offer(start: number, end: number, needle: number): boolean {
    const matches = this.#matches;
    const at = firstWhere(this.#head, this.#tail, (index) => matches[index].start >= start);
    if (!this.#overlaps && at > this.#head && matches[at - 1].end > start) return false;

    if (at < this.#tail && matches[at].start === start) {
      const rival = matches[at];
      // A needle can start twice in one character, as `ss` does in `ßs`. Only the first counts.
      rival.tried ??= new Set([rival.needle]);
      if (rival.tried.has(needle) && !this.#overlaps) return false;
      rival.tried.add(needle);
      if (end > rival.end || needle < rival.needle) rival.needle = needle;
      rival.end = end;
    } else {
      matches[at] = { start, end, needle, tried: undefined };
    }
    this.#tail = at + 1;
    return true;
  }
}
