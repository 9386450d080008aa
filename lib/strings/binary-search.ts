/**
 * The first index from `start` up to `end` at which `holds` does, or else `end`. Once it holds, it
 * must hold at every later index.
 */
export function firstWhere(start: number, end: number, holds: (index: number) => boolean): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
