/** The first of the integers from 0 up to `count` for which `holds` does, or else `count`. */
function firstWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  for (let high = count; low < high; ) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Leads from the indices of a reading to the offsets of the original. Between escapes they keep step. */
export class OffsetMap {
  /** Each index where the offset jumps, and how far ahead of the index it is from there on. */
  readonly #jumps = [0];
  readonly #leads = [0];

  offsetOf(index: number): number {
    return index + this.#leads[this.#jumpsUpTo(index) - 1];
  }

  /** The first index whose offset is `offset` or more, or else `length`. */
  indexAt(offset: number, length: number): number {
    const jumps = this.#jumps;
    const next = firstWhere(jumps.length, (at) => jumps[at] + this.#leads[at] > offset);
    return Math.min(
      offset - this.#leads[next - 1],
      next < jumps.length ? jumps[next] : length,
      length,
    );
  }

  /** Maps the indices from `index` on as `parent` does those from `start` to `end`. They come in order. */
  append(index: number, parent: OffsetMap, start: number, end: number): void {
    const jumps = parent.#jumps;
    for (let at = parent.#jumpsUpTo(start) - 1; at < jumps.length && jumps[at] <= end; at++) {
      const lead = parent.#leads[at] + start - index;
      if (lead === this.#leads[this.#leads.length - 1]) continue;
      this.#jumps.push(index + Math.max(0, jumps[at] - start));
      this.#leads.push(lead);
    }
  }

  equals(other: OffsetMap): boolean {
    const isSame = (jump: number, at: number): boolean =>
      jump === other.#jumps[at] && this.#leads[at] === other.#leads[at];
    return this.#jumps.length === other.#jumps.length && this.#jumps.every(isSame);
  }

  #jumpsUpTo(index: number): number {
    return firstWhere(this.#jumps.length, (at) => this.#jumps[at] > index);
  }
}
