import { direct, hasKernels } from '../../backend/tiers.ts';
import type { KeyTable } from '../../keys/table.ts';
import { KernelSkip } from './kernels.ts';
import { PatternSkip } from './pattern.ts';
import type { Skip } from './skip.ts';

// Costs are in the time that a scan takes over one unit, about a nanosecond.

/** A call to the kernels costs this much, before they read anything. */
const KERNEL_CALL_COST = 64;

/** A pattern is quicker to start than the kernels, and stays ahead for this many units. */
const PATTERN_LEAD = 384;

/** Building and compiling a pattern. It is done once as much has been spent without one. */
const PATTERN_COST = 1 << 16;

/** Chooses how one needle passes over text, from the length of that and from its use so far. */
export class SkipChooser {
  readonly #key: string;
  readonly #table: KeyTable;
  #kernels: KernelSkip | undefined;
  #pattern: PatternSkip | undefined;
  #spent = 0;
  /** Whether the last search stopped so soon that the kernels would have copied text in vain. */
  #stoppedSoon = false;

  constructor(key: string, table: KeyTable) {
    this.#key = key;
    this.#table = table;
  }

  /** The best skip for `length` units of text, or undefined if it is best to scan them. */
  choose(length: number): Skip | undefined {
    const pattern = this.#pattern;
    const shortest = pattern === undefined ? KERNEL_CALL_COST : PATTERN_LEAD;
    if (!hasKernels || length < shortest || this.#stoppedSoon) return pattern;
    this.#spend(KERNEL_CALL_COST);
    this.#kernels ??= new KernelSkip(this.#key, this.#table);
    return this.#kernels;
  }

  /** Takes note that `skip`, with the scan after it, passed `length` units. */
  record(skip: Skip | undefined, length: number, stoppedEarly: boolean): void {
    // One long gap among many short ones is no reason to go back to the kernels.
    this.#stoppedSoon =
      stoppedEarly && length < (this.#stoppedSoon ? 4 * PATTERN_LEAD : PATTERN_LEAD);
    // The other work of a call counts too, or a needle for the shortest texts would never earn one.
    if (skip === undefined) this.#spend(length + KERNEL_CALL_COST / 4);
  }

  #spend(cost: number): void {
    if (this.#spent >= PATTERN_COST) return;
    this.#spent += cost;
    if (this.#spent >= PATTERN_COST && direct === undefined) {
      this.#pattern = PatternSkip.of(this.#key, this.#table);
    }
  }
}
