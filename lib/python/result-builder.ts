import { StringBuilder } from '../string-builder.ts';

const LONGEST_BATCH = 2 ** 24;

/**
 * A `StringBuilder` for parts that are made anew and may each be huge. A full batch of those would
 * exhaust the heap before the engine got to say that their sum is too long.
 */
export class ResultBuilder extends StringBuilder {
  #batchLength = 0;

  override append(part: string): void {
    super.append(part);
    this.#batchLength += part.length;
    if (this.#batchLength < LONGEST_BATCH) return;
    this.toString();
    this.#batchLength = 0;
  }
}
