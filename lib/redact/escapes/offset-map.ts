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
  /**
   * Pairs of an index where the offset jumps, and how far ahead of the index it is from there on. A
   * long run of escapes has too many for the heap.
   */
  #pairs = new Int32Array(16);
  #count = 1;

  offsetOf(index: number): number {
    return index + this.#lead(this.#lastJumpUpTo(index));
  }

  /** The first index whose offset is `offset` or more. */
  indexAt(offset: number): number {
    const next = firstWhere(this.#count, (at) => this.#jump(at) + this.#lead(at) > offset);
    const index = offset - this.#lead(next - 1);
    return next < this.#count ? Math.min(index, this.#jump(next)) : index;
  }

  /** Maps the indices from `index` on as `parent` does those from `start` to `end`. They come in order. */
  append(index: number, parent: OffsetMap, start: number, end: number): void {
    for (
      let at = parent.#lastJumpUpTo(start);
      at < parent.#count && parent.#jump(at) <= end;
      at++
    ) {
      const lead = parent.#lead(at) + start - index;
      if (lead !== this.#lead(this.#count - 1)) {
        this.#push(index + Math.max(0, parent.#jump(at) - start), lead);
      }
    }
  }

  equals(other: OffsetMap): boolean {
    return (
      this.#count === other.#count && this.#pairs.every((value, at) => value === other.#pairs[at])
    );
  }

  #jump(at: number): number {
    return this.#pairs[2 * at];
  }

  #lead(at: number): number {
    return this.#pairs[2 * at + 1];
  }

  #lastJumpUpTo(index: number): number {
    return firstWhere(this.#count, (at) => this.#jump(at) > index) - 1;
  }

  #push(jump: number, lead: number): void {
    const at = 2 * this.#count++;
    if (at === this.#pairs.length) {
      const grown = new Int32Array(4 * at);
      grown.set(this.#pairs);
      this.#pairs = grown;
    }
    this.#pairs[at] = jump;
    this.#pairs[at + 1] = lead;
  }
}
