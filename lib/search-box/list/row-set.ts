/**
 * Some rows of a list, as pairs in ascending order: the number of a block of 32 rows, and a mask of
 * them. A search makes many small sets, and a typed array takes longer to allocate than to fill.
 */
export type RowSet = readonly number[];

export function union(a: RowSet, b: RowSet): RowSet {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const rows: number[] = [];
  let other = 0;
  for (let at = 0; at < a.length; at += 2) {
    for (; other < b.length && b[other] < a[at]; other += 2) rows.push(b[other], b[other + 1]);
    const isShared = other < b.length && b[other] === a[at];
    rows.push(a[at], isShared ? a[at + 1] | b[other + 1] : a[at + 1]);
    if (isShared) other += 2;
  }
  return rows.concat(b.slice(other));
}

/** Those of `rows` that are set in `bits`, which has a mask for every block of the list. */
export function within(rows: RowSet, bits: Int32Array): RowSet {
  const kept: number[] = [];
  for (let at = 0; at < rows.length; at += 2) {
    const mask = rows[at + 1] & bits[rows[at]];
    if (mask !== 0) kept.push(rows[at], mask);
  }
  return kept;
}

export function without(rows: RowSet, others: RowSet): RowSet {
  if (others.length === 0) return rows;
  const left: number[] = [];
  for (let at = 0, other = 0; at < rows.length; at += 2) {
    while (other < others.length && others[other] < rows[at]) other += 2;
    const isShared = other < others.length && others[other] === rows[at];
    const mask = isShared ? rows[at + 1] & ~others[other + 1] : rows[at + 1];
    if (mask !== 0) left.push(rows[at], mask);
  }
  return left;
}

/** The rows of the pair at `at`, in order. */
export function rowsOfBlock(rows: RowSet, at: number): number[] {
  const some: number[] = [];
  for (let left = rows[at + 1]; left !== 0; left &= left - 1) {
    some.push(32 * rows[at] + 31 - Math.clz32(left & -left));
  }
  return some;
}

export function hasMoreThan(rows: RowSet, count: number): boolean {
  let seen = 0;
  for (let at = 1; at < rows.length && seen <= count; at += 2) {
    for (let left = rows[at]; left !== 0; left &= left - 1) seen++;
  }
  return seen > count;
}
