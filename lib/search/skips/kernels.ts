import { CHUNK_LENGTH, LONGEST_PREFIX } from '../../backend/kernels.ts';
import { boundaryBefore } from '../../keys/boundaries.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Skip } from './skip.ts';

/** Chunks start this short and grow, so that a skip costs by how far it gets. */
const FIRST_CHUNK_LENGTH = 2048;
const GROWTH = 4;

/** Has the addon's vector code look for the start of the key, a chunk at a time. */
export class KernelSkip implements Skip {
  readonly #prefix: string;
  readonly #table: KeyTable;

  constructor(key: string, table: KeyTable) {
    this.#prefix = key.slice(0, LONGEST_PREFIX);
    this.#table = table;
  }

  toCandidate(text: string, from: number): number {
    const { kernels } = this.#table;
    let index = from;
    for (let length = FIRST_CHUNK_LENGTH; ; length = Math.min(length * GROWTH, CHUNK_LENGTH)) {
      const candidate = kernels.findCandidate(text.slice(index, index + length), this.#prefix);
      const isStuck = candidate === ~0 && length === CHUNK_LENGTH;
      const isDone = candidate >= 0 || isStuck || index + length >= text.length;
      index += candidate < 0 ? ~candidate : candidate;
      if (isDone) return boundaryBefore(text, index, this.#table, from);
    }
  }
}
