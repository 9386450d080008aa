import { keyOf } from '../../keys/key.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Skip } from './skip.ts';

/**
 * Rules out all the rest of a short text if its key lacks the needle's. With the kernels that beats a
 * scan, which under normalisation stops at each mark of Hindi or Thai and each syllable of Korean.
 */
export class KeySkip implements Skip {
  readonly #key: string;
  readonly #table: KeyTable;

  constructor(key: string, table: KeyTable) {
    this.#key = key;
    this.#table = table;
  }

  toCandidate(text: string, from: number): number {
    return keyOf(text.slice(from), this.#table).includes(this.#key) ? from : text.length;
  }
}
