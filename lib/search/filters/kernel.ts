import { type Kernels, LONGEST_CHUNK, LONGEST_PREFIX } from '../../backend/kernels.ts';
import type { Preimage } from '../../keys/preimages.ts';
import { viewOf } from '../../strings/utf8.ts';
import type { Text } from '../match.ts';
import type { Filter } from './filter.ts';

/** Chunks start this short and grow, so that an early match costs little. */
const FIRST_CHUNK_LENGTH = 1024;
const GROWTH = 4;

/** Each unit of a chunk may have one, and so may its end. */
const stretches = /* @__PURE__ */ new Int32Array(2 * (LONGEST_CHUNK + 1));

/** A shorter part of a key would stop the kernels so often that folding is cheaper. */
const SHORTEST_PART = 4;

/** The arguments of `Kernels.findCandidates` that say what to look for. */
export interface KernelQuery {
  readonly prefixes: string | Uint8Array;
  readonly ignored: string | undefined;
}

/** The query for the units of `key` before any expansion, but for the bits in which their cases differ. */
export function unfoldedQuery(
  key: string,
  preimages: readonly Preimage[],
): KernelQuery | undefined {
  const ignored: number[] = [];
  let length = key.length;
  for (const { source, start, end } of preimages) {
    if (source.length < end - start) length = Math.min(length, start);
    for (let at = start; at < start + source.length; at++) {
      ignored[at] |= source.charCodeAt(at - start) ^ key.charCodeAt(at);
    }
  }
  const prefix = key.slice(0, Math.min(length, ignored.length, LONGEST_PREFIX));
  if (prefix.length < Math.min(key.length, SHORTEST_PART)) return undefined;
  return { prefixes: prefix, ignored: String.fromCharCode(...ignored.slice(0, prefix.length)) };
}

/**
 * Has the addon make the key of the text, a chunk at a time, and look for the needles' keys in that.
 * It keeps the candidates of a chunk, so it serves one pass over one text.
 */
export class KernelFilter implements Filter<Text> {
  end = 0;
  readonly #kernels: Kernels;
  readonly #query: KernelQuery;
  readonly #isLast: boolean;
  #chunkLength = FIRST_CHUNK_LENGTH;
  /** The starts and ends of the stretches of the last chunk, of which `#passed` are done with. */
  readonly #offsets: number[] = [];
  #count = 0;
  #passed = 0;

  constructor(kernels: Kernels, query: KernelQuery, isLast: boolean) {
    this.#kernels = kernels;
    this.#query = query;
    this.#isLast = isLast;
  }

  next(text: Text, from: number): number {
    while (true) {
      for (; this.#passed < this.#count; this.#passed += 2) {
        const start = Math.max(from, this.#offsets[this.#passed]);
        this.end = this.#offsets[this.#passed + 1];
        if (start < this.end) return start;
      }
      const start = Math.max(from, this.end);
      if (start >= text.length || !this.#read(text, start)) return text.length;
    }
  }

  /** Returns false if no more of the text has a candidate. */
  #read(text: Text, start: number): boolean {
    const end = Math.min(text.length, start + this.#chunkLength);
    const chunk = typeof text === 'string' ? text.slice(start, end) : viewOf(text, start, end);
    const isLast = this.#isLast && end === text.length;
    const { prefixes, ignored } = this.#query;
    this.#count = 2 * this.#kernels.findCandidates(chunk, prefixes, isLast, stretches, ignored);
    for (let at = 0; at < this.#count; at++) this.#offsets[at] = start + stretches[at];
    this.#passed = 0;
    this.#chunkLength = Math.min(this.#chunkLength * GROWTH, LONGEST_CHUNK);
    return this.#count > 0;
  }
}
