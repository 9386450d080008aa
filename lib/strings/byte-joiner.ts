import { checkLength, joinBytes } from './utf8.ts';

/** A view takes some 100 bytes of heap, so no more than this many are kept waiting. */
const MOST_PARTS = 4096;

/**
 * Joins parts that lie in memory already. It refers to them until their total length is known, so
 * that it need copy them only once.
 */
export class ByteJoiner {
  readonly #like: Uint8Array;
  /** The result is the blocks, which are copies, and then the parts. */
  readonly #blocks: Uint8Array[] = [];
  #parts: Uint8Array[] = [];
  #lengthOfParts = 0;

  /** Its results are `Buffer`s if `like` is one. */
  constructor(like: Uint8Array) {
    this.#like = like;
  }

  append(part: Uint8Array): void {
    this.#lengthOfParts += part.length;
    if (this.#parts.push(part) === MOST_PARTS) this.#blocks.push(this.#takeParts());
  }

  /** What has been appended since the last call, of which it keeps nothing. */
  take(): Uint8Array {
    const last = this.#takeParts();
    const blocks = this.#blocks.splice(0);
    return blocks.length === 0 ? last : joinBytes([...blocks, last], this.#like);
  }

  #takeParts(): Uint8Array {
    // A part whose memory has gone looks empty.
    const parts = this.#parts.filter((part) => part.length > 0);
    const length = this.#lengthOfParts;
    this.#parts = [];
    this.#lengthOfParts = 0;
    const joined = joinBytes(parts, this.#like);
    checkLength(joined, length);
    return joined;
  }
}
