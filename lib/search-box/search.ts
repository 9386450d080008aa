// Finds the best rows while reading as few as it can. Sieves sort the rows into groups, each
// with a least cost. The most promising group is read first, and one that cannot beat the hits so far
// is never made. No row is read twice.

import { BestHits } from './best-hits.ts';
import { type Cells, END, IDENTITY } from './cells.ts';
import { markFeature } from './features.ts';
import type { Query } from './query.ts';
import { hasMoreThan, type RowSet, someRow, union, without } from './row-set.ts';
import type { Rows } from './rows.ts';
import { BEST, costOf, typoGrade } from './rules.ts';
import { STAGES } from './sieves.ts';
import { MISS, Term } from './term.ts';
import { MOST_WITH_TYPOS } from './typos.ts';

/** It is quicker to read this many rows than to sift them. */
const FEW_ROWS = 16;
/**
 * Many words can split a list into more groups than pay. So sifting ends once it has passed over this many
 * blocks for each row, where a sieve's set-up counts as `SET_UP` blocks. A short list gets 100 sieves.
 */
const BLOCKS_PER_ROW = 8;
const SET_UP = 500;
/** Of a query without words, this much punctuation counts. */
const MOST_SIGNS = 8;
const TYPO_AT_BEST = /* @__PURE__ */ costOf({ ...BEST, likeness: typoGrade(1, true) });

function hasSigns(signs: readonly number[], cells: Cells, start: number): boolean {
  for (let at = start; cells[at] !== END; at++) {
    let matched = 0;
    while (matched < signs.length && (cells[at + matched] & IDENTITY) === signs[matched]) matched++;
    if (matched === signs.length) return true;
  }
  return false;
}

/** The best `limit` rows of those that `accepts` takes, in order. */
export function search(
  rows: Rows<unknown>,
  { words, phrase }: Query,
  limit: number,
  accepts: (row: number) => boolean,
): number[] {
  const hits = new BestHits(limit);
  const terms = words.map((word) => new Term(word, phrase, rows));
  const known = terms.map(() => BEST);
  let budget = BLOCKS_PER_ROW * rows.size + 100 * SET_UP;

  function read(group: RowSet, least: number, costIn: (row: number) => number): void {
    someRow(group, (row) => {
      if (!hits.wouldTake(least, row)) return true;
      const cost = costIn(row);
      if (cost !== MISS && hits.wouldTake(cost, row) && accepts(row)) hits.add(cost, row);
      return false;
    });
  }

  function costOfWords(row: number): number {
    let cost = 0;
    let withTypos = 0;
    for (let at = 0; at < terms.length && cost !== MISS; at++) {
      const own = terms[at].costIn(row, withTypos < MOST_WITH_TYPOS);
      if (own >= TYPO_AT_BEST) withTypos++;
      cost += own;
    }
    return cost;
  }

  /** The steps are each stage for each word. */
  function sift(group: RowSet, least: number, step: number): void {
    const stage = STAGES[Math.floor(step / terms.length)];
    // Only the first stage drops rows. The others cannot help if all the hits are wanted.
    const few = step < terms.length ? FEW_ROWS : Math.max(FEW_ROWS, limit);
    if (stage === undefined || budget < 0 || few >= rows.size || !hasMoreThan(group, few)) {
      read(group, least, costOfWords);
      return;
    }
    const at = step % terms.length;
    const before = known[at];
    let taken: RowSet = [];
    let kept: RowSet = [];
    for (const [grades, keep] of stage(terms[at], before)) {
      const cost = least + costOf(grades) - costOf(before);
      if (!hits.wouldTake(cost, 0)) break;
      if (keep !== undefined) budget -= SET_UP + group.length / 2;
      taken = union(taken, kept);
      kept = without(keep?.(group) ?? group, taken);
      known[at] = grades;
      if (kept.length > 0) sift(kept, cost, step + 1);
    }
    known[at] = before;
  }

  if (terms.length > 0) {
    sift(rows.live, 0, 0);
  } else {
    // Every row is a hit, and those with the query's punctuation come first.
    const signs = phrase.spellings[0].slice(0, MOST_SIGNS).map((cell) => cell & IDENTITY);
    const likely =
      signs.length > 0 ? rows.signatures.narrow(rows.live, [signs.map(markFeature)]) : [];
    read(likely, 0, (row) => (hasSigns(signs, rows.cells, rows.startOf(row)) ? 0 : 1));
    read(without(rows.live, likely), 1, () => 1);
  }
  return hits.rows();
}
