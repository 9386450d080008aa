/** A hit or, with `run`, some work that can give no hit before the one with this cost and row. */
export interface Entry {
  readonly cost: number;
  readonly row: number;
  readonly isForgiven: boolean;
  readonly run?: () => void;
}

function isBefore(a: Entry, b: Entry): boolean {
  return a.cost < b.cost || (a.cost === b.cost && a.row < b.row);
}

/** A binary heap, which gives the cheapest entry first, and of those the one with the earliest row. */
export class Queue {
  readonly #heap: Entry[] = [];

  push(entry: Entry): void {
    const heap = this.#heap;
    let at = heap.length;
    for (; at > 0 && isBefore(entry, heap[(at - 1) >> 1]); at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
    }
    heap[at] = entry;
  }

  pop(): Entry | undefined {
    const heap = this.#heap;
    const first = heap[0];
    const entry = heap.pop();
    if (entry === undefined || heap.length === 0) return entry;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && isBefore(heap[child + 1], heap[child])) child++;
      if (!isBefore(heap[child], entry)) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = entry;
    return first;
  }
}
