import type { Text } from '../match.ts';

const LONG_HOLD = 256;
const FULL_BUDGET = 1_048_576;
const BUDGET_PER_UNIT = 4;

/** Pairs of units are told apart by this many bits, which bounds the searches that they can ask for. */
const PAIR_BITS = 8;

/**
 * Says when a stream is searched. What is held back is searched again with each chunk, which with tiny
 * chunks would take quadratic time. So a long hold is paid for from a budget, which each new unit adds
 * to. A long hold repeats itself, as a run of spaces does, so a chunk that brings anything new may
 * well end it, and does not wait for the budget.
 */
export class Pacer {
  #budget = FULL_BUDGET;
  #start = 0;
  #held = 0;
  /** The pairs of units in a row that have come since the budget ran out in this hold. */
  #pairs: Set<number> | undefined;
  #lastUnit = 0;

  /** Notes that a search has left `length` units unsettled, from `start` in the stream. */
  hold(start: number, length: number): void {
    if (start !== this.#start) this.#pairs = undefined;
    this.#start = start;
    this.#held = length;
  }

  isDue(chunk: Text): boolean {
    const cost = this.#held < LONG_HOLD ? 0 : this.#held;
    this.#held += chunk.length;
    this.#budget = Math.min(this.#budget + BUDGET_PER_UNIT * chunk.length, FULL_BUDGET);
    if (chunk.length === 0) return false;
    if (cost > this.#budget) return this.#bringsNews(chunk);
    this.#budget -= cost;
    return true;
  }

  #bringsNews(chunk: Text): boolean {
    this.#pairs ??= new Set();
    const known = this.#pairs.size;
    for (let index = 0; index < chunk.length; index++) {
      const unit = typeof chunk === 'string' ? chunk.charCodeAt(index) : chunk[index];
      this.#pairs.add(Math.imul((this.#lastUnit << 16) | unit, 0x9e3779b1) >>> (32 - PAIR_BITS));
      this.#lastUnit = unit;
    }
    return this.#pairs.size > known;
  }
}
