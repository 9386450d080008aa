// Takes the place of spare-heap.ts in the build for browsers, which cannot see their heap.

export function heapCapacity(): number {
  return Infinity;
}

export function sparingHeap(text: string): string {
  return text;
}
