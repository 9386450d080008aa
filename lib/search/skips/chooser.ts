import { direct, hasKernels } from '../../backend/tiers.ts';
import type { KeyTable } from '../../keys/table.ts';
import { KernelSkip } from './kernels.ts';
import { KeySkip } from './key.ts';
import { PatternSkip } from './pattern.ts';
import type { Skip } from './skip.ts';

// Costs are in the time that a scan takes over one unit, about a nanosecond.

/** A call to the kernels costs this much, before they read anything. */
const KERNEL_CALL_COST = 64;

/** A pattern is quicker to start than the kernels, and stays ahead for this many units. */
const PATTERN_LEAD = 384;

/** Building and compiling a pattern. It is done once as much has been spent without one. */
const PATTERN_COST = 1 << 16;

/** A pattern for Korean under 'search' is built from thousands of syllables. */
const JAMO_PATTERN_COST = 4 * PATTERN_COST;

/** The scripts from Devanagari to Khmer, Korean jamo among them, in which a scan keeps stopping. */
const isOfJoiningScript = (unit: number): boolean => unit >= 0x900 && unit < 0x1800;
const isJamo = (unit: number): boolean => unit >= 0x1100 && unit < 0x1200;

/** Chooses how one needle passes over text, from the length of that and from its use so far. */
export class SkipChooser {
  readonly #key: string;
  readonly #table: KeyTable;
  readonly #byKey: KeySkip | undefined;
  #kernels: KernelSkip | undefined;
  #pattern: PatternSkip | undefined;
  /** What is still to be spent before the pattern is built. */
  #budget = PATTERN_COST;
  /** Whether the last search stopped so soon that the kernels would have copied text in vain. */
  #stoppedSoon = false;

  constructor(key: string, table: KeyTable) {
    this.#key = key;
    this.#table = table;
    if (hasKernels && table.normalizes && isOfJoiningScript(key.charCodeAt(0))) {
      this.#byKey = new KeySkip(key, table);
      if (isJamo(key.charCodeAt(0))) this.#budget = JAMO_PATTERN_COST;
    }
  }

  /** The best skip for `length` units of text, or undefined if it is best to scan them. */
  choose(length: number): Skip | undefined {
    const pattern = this.#pattern;
    if (hasKernels && this.#byKey && pattern === undefined && length < KERNEL_CALL_COST) {
      this.#spend(KERNEL_CALL_COST + length);
      return this.#byKey;
    }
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
    if (this.#budget <= 0) return;
    this.#budget -= cost;
    if (this.#budget <= 0 && direct === undefined) {
      this.#pattern = PatternSkip.of(this.#key, this.#table);
    }
  }
}
