import type { Originals } from '../../collections/originals.ts';
import { firstWhere } from '../../strings/binary-search.ts';

/** A change moves the rest of one block, which at this length costs less than the search did. */
const LONGEST_BLOCK = 1024;

/** Where a text's original is, or would go. */
interface Place {
  readonly blockIndex: number;
  readonly index: number;
  readonly original: string | undefined;
}

/** The originals under a collation that can only compare: a sorted list, cut into blocks. */
export class OriginalsInOrder implements Originals {
  readonly equality: (a: string, b: string) => number;
  /** There is always one, and only the last may be empty. */
  #blocks: string[][] = [[]];

  constructor(compare: (a: string, b: string) => number) {
    this.equality = compare;
  }

  find(text: string): string | undefined {
    return this.#placeOf(text).original;
  }

  add(text: string): string {
    const { blockIndex, index, original } = this.#placeOf(text);
    if (original !== undefined) return original;
    const block = this.#blocks[blockIndex];
    block.splice(index, 0, text);
    if (block.length > LONGEST_BLOCK) {
      this.#blocks.splice(blockIndex + 1, 0, block.splice(LONGEST_BLOCK / 2));
    }
    return text;
  }

  delete(text: string): string | undefined {
    const { blockIndex, index, original } = this.#placeOf(text);
    if (original === undefined) return undefined;
    const blocks = this.#blocks;
    blocks[blockIndex].splice(index, 1);
    if (blocks[blockIndex].length === 0 && blockIndex < blocks.length - 1) {
      blocks.splice(blockIndex, 1);
    }
    return original;
  }

  clear(): void {
    this.#blocks = [[]];
  }

  #placeOf(text: string): Place {
    const compare = this.equality;
    const blocks = this.#blocks;
    const reaches = (other: string): boolean => compare(other, text) >= 0;
    const blockIndex = firstWhere(0, blocks.length - 1, (at) =>
      reaches(blocks[at].at(-1) as string),
    );
    const block = blocks[blockIndex];
    const index = firstWhere(0, block.length, (at) => reaches(block[at]));
    const isThere = index < block.length && compare(block[index], text) === 0;
    return { blockIndex, index, original: isThere ? block[index] : undefined };
  }
}
