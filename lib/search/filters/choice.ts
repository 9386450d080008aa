import { LONGEST_PREFIX } from '../../backend/kernels.ts';
import { hasKernels } from '../../backend/tiers.ts';
import { learnPreimages, type Preimage, preimagesOf } from '../../keys/preimages.ts';
import type { KeyTable } from '../../keys/table.ts';
import { ByteFilter } from './bytes.ts';
import type { Filter } from './filter.ts';
import { KernelFilter, type KernelQuery, unfoldedQuery } from './kernel.ts';
import { LetterFilter } from './letters.ts';
import { PatternFilter } from './pattern.ts';

/** From these lengths on, a call to the kernels beats the loop in JavaScript, and the pattern. */
const KERNELS_BEAT_LOOP = 48;
const KERNELS_BEAT_PATTERN = 384;

/** Reading this much text takes as long as making the filters from a needle's preimages. */
const WORTH_PREIMAGES = 16_384;

/** The filters that look for the preimages of one key in the text itself, and so need not fold it. */
interface Unfolded {
  readonly preimages: readonly Preimage[];
  readonly pattern: PatternFilter;
  readonly query: KernelQuery | undefined;
  bytes?: ByteFilter | false;
}

/** Chooses a filter for one needle or list, and makes each when it is first chosen or prepared. */
export class Filters {
  #keys: readonly string[];
  readonly #table: KeyTable;
  /** How much more text it takes to get the unfolded filters. Other keys never do. */
  #unread: number;
  #unfolded: Unfolded | undefined;
  #letters: LetterFilter | undefined;
  #query: KernelQuery | undefined;

  /** No key is empty. */
  constructor(keys: readonly string[], table: KeyTable) {
    this.#keys = keys;
    this.#table = table;
    this.#unread = keys.length === 1 && !table.normalizes ? WORTH_PREIMAGES : 0;
  }

  /** Makes the filters that serve any keys, and lets go of those of a list. */
  prepare(): void {
    this.#letters = new LetterFilter(this.#keys, this.#table);
    if (hasKernels) this.#keyQuery();
    if (this.#keys.length > 1) this.#keys = [];
  }

  forString(length: number): Filter<string> {
    const unfolded = this.#unfoldedFor(length);
    if (hasKernels && length >= (unfolded ? KERNELS_BEAT_PATTERN : KERNELS_BEAT_LOOP)) {
      return new KernelFilter(this.#table.kernels, unfolded?.query ?? this.#keyQuery(), true);
    }
    if (unfolded !== undefined) return unfolded.pattern;
    this.#letters ??= new LetterFilter(this.#keys, this.#table);
    return this.#letters;
  }

  /** Undefined if it is best to decode them all. Unless `isLast`, the last few are a candidate. */
  forBytes(length: number, isLast: boolean): Filter<Uint8Array> | undefined {
    if (!hasKernels || length < KERNELS_BEAT_LOOP) return undefined;
    const { kernels } = this.#table;
    const unfolded = this.#unfoldedFor(length);
    if (unfolded) unfolded.bytes ??= ByteFilter.of(this.#keys[0], unfolded.preimages, kernels);
    return unfolded?.bytes || new KernelFilter(kernels, this.#keyQuery(), isLast);
  }

  #unfoldedFor(length: number): Unfolded | undefined {
    if (this.#unread > 0) this.#count(length);
    return this.#unfolded;
  }

  #count(length: number): void {
    this.#unread = Math.max(this.#unread - length, 1);
    // What all needles share is learnt from halfway on, so that no short call does both.
    if (this.#unread > WORTH_PREIMAGES / 2 || !learnPreimages() || this.#unread > 1) return;
    this.#unread = 0;
    const preimages = preimagesOf(this.#keys[0], this.#table);
    this.#unfolded = preimages && {
      preimages,
      pattern: new PatternFilter(this.#keys[0], preimages),
      query: hasKernels ? unfoldedQuery(this.#keys[0], preimages) : undefined,
    };
  }

  #keyQuery(): KernelQuery {
    if (this.#query === undefined) {
      const all = this.#keys.map((key) => key.slice(0, LONGEST_PREFIX));
      const prefixes = all.length === 1 ? all[0] : this.#table.kernels.prefixTables(all);
      this.#query = { prefixes, ignored: undefined };
    }
    return this.#query;
  }
}
