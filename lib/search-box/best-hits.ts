interface Hit {
  readonly row: number;
  readonly cost: number;
}

function compare(a: Hit, b: Hit): number {
  return a.cost - b.cost || a.row - b.row;
}

/** The best `limit` of the hits that it is given, by cost and then by row. */
export class BestHits {
  readonly limit: number;
  /** Once there are `limit`, they are a heap with the worst on top. */
  readonly #hits: Hit[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  wouldTake(cost: number, row: number): boolean {
    if (this.#hits.length < this.limit) return true;
    return this.limit > 0 && compare({ row, cost }, this.#hits[0]) < 0;
  }

  /** Adds a hit that it would take. */
  add(cost: number, row: number): void {
    const hits = this.#hits;
    const hit = { row, cost };
    if (hits.length < this.limit) {
      if (hits.push(hit) === this.limit) hits.sort(compare).reverse();
      return;
    }
    let at = 0;
    for (let child = 1; child < hits.length; child = 2 * at + 1) {
      if (child + 1 < hits.length && compare(hits[child + 1], hits[child]) > 0) child++;
      if (compare(hits[child], hit) < 0) break;
      hits[at] = hits[child];
      at = child;
    }
    hits[at] = hit;
  }

  rows(): number[] {
    return this.#hits.sort(compare).map(({ row }) => row);
  }
}
