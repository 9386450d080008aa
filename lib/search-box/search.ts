// Gives the hits in order, while reading as few rows as it can. One queue has both the hits so far, and
// groups of rows with the least that they can cost. A group is split by the leads of one word after another,
// and then read. So a hit is at the front only once nothing that is left could beat it.

import { type Lead, leadsOf, leadsOfMarks } from './leads.ts';
import { hasMoreThan, type RowSet, rowsOfBlock, union, without } from './list/row-set.ts';
import type { Rows } from './list/rows.ts';
import type { Query } from './query.ts';
import { Queue } from './queue.ts';
import { AS_LIKELY, LEAST_FORGIVEN, mostLikely } from './ranking.ts';
import { Reader } from './reader.ts';

// It is quicker to read a few rows than to split them. Many words can split a list into more groups than
// pay, so each split raises that number.
const FEW_ROWS = 12;
const ROWS_PER_SPLIT = 2;

/** The leads that split a group in one step. Each is made when a group first asks for it. */
type Step = (index: number) => Lead | undefined;

function stepOf(source: Iterator<Lead, void>): Step {
  const leads: (Lead | undefined)[] = [];
  return (index) => (leads[index] ??= source.next().value ?? undefined);
}

/** Some rows, and what the leads of the steps before `step` have said of them. */
interface Group {
  readonly rows: RowSet;
  readonly step: number;
  readonly cost: number;
  readonly isForgiven: boolean;
  readonly dropped: number;
}

export function* search(list: Rows<unknown>, query: Query): Generator<number, void> {
  const reader = new Reader(list, query);
  const steps: Step[] = [];
  for (const term of query.terms) {
    steps.push(stepOf(leadsOf(list, term, query, () => reader.dropCostOf(term))));
    if (term.word.marks.length > 0) steps.push(stepOf(leadsOfMarks(list, term.word.marks)));
  }
  if (steps.length === 0) steps.push(stepOf(leadsOfMarks(list, query.signs)));
  const queue = new Queue();
  let few = FEW_ROWS;
  /** The most that a forgiven hit may cost. */
  let ceiling = query.typos === 'auto' ? mostLikely(query) : Number.POSITIVE_INFINITY;

  /** Queues the reading of a group's block at `at`. */
  function read(group: Group, at: number): void {
    const { rows, cost, isForgiven } = group;
    const run = (): void => {
      const forgives = query.typos !== false && Math.max(cost, LEAST_FORGIVEN) <= ceiling;
      for (const row of rowsOfBlock(rows, at)) {
        const hit = reader.read(row, forgives);
        if (hit !== undefined) queue.push(hit);
      }
      read(group, at + 2);
    };
    if (at < rows.length) queue.push({ cost, row: 32 * rows[at], isForgiven, run });
  }

  /** Queues the splitting of a group by one lead of its step. The earlier leads have `taken` some rows. */
  function split(group: Group, index: number, taken: RowSet): void {
    const lead = steps[group.step](index);
    if (lead === undefined) return;
    const cost = group.cost + lead.least;
    const isForgiven = group.isForgiven || lead.isForgiven === true;
    const dropped = group.dropped + (lead.isDropped ? 1 : 0);
    const run = (): void => {
      const rows = without(lead.keep(group.rows), taken);
      few += ROWS_PER_SPLIT;
      add({ rows, step: group.step + 1, cost, isForgiven, dropped });
      split(group, index + 1, union(taken, rows));
    };
    if (dropped <= query.mostDropped) queue.push({ cost, row: -1, isForgiven, run });
  }

  function add(group: Group): void {
    if (group.step < steps.length && hasMoreThan(group.rows, few)) split(group, 0, []);
    else read(group, 0);
  }

  add({ rows: list.live, step: 0, cost: 0, isForgiven: false, dropped: 0 });
  for (let next = queue.pop(); next !== undefined; next = queue.pop()) {
    if (next.isForgiven && next.cost > ceiling) continue;
    if (next.run !== undefined) {
      next.run();
    } else {
      if (query.typos === 'auto') ceiling = Math.min(ceiling, next.cost + AS_LIKELY);
      yield next.row;
    }
  }
}
