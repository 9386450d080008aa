import { allocateBytes, checkLength, joinBytes, viewOf } from './utf8.ts';

/** The lists of more parts than this would take longer to grow than the parts do to copy again. */
const MOST_PARTS = 4096;

/** Up to this length, a loop copies sooner than a call does. */
const SHORT_PART = 12;

/**
 * Joins parts that lie in memory already. It refers to them until their total length is known, so
 * that it need copy them only once.
 */
export class ByteJoiner {
  readonly #like: Uint8Array;
  /** The result is the blocks, which are copies, and then the parts. */
  readonly #blocks: Uint8Array[] = [];
  /** Where each part lies, and its start and end there. */
  #sources: Uint8Array[] = [];
  #bounds: number[] = [];
  #lengthOfParts = 0;

  /** Its results are `Buffer`s if `like` is one. */
  constructor(like: Uint8Array) {
    this.#like = like;
  }

  append(source: Uint8Array, start = 0, end = source.length): void {
    if (start === end) return;
    this.#lengthOfParts += end - start;
    this.#bounds.push(start, end);
    if (this.#sources.push(source) === MOST_PARTS) this.#blocks.push(this.#takeParts());
  }

  /** What has been appended since the last call, of which it keeps nothing. */
  take(): Uint8Array {
    const last = this.#takeParts();
    const blocks = this.#blocks.splice(0);
    return blocks.length === 0 ? last : joinBytes([...blocks, last], this.#like);
  }

  #takeParts(): Uint8Array {
    const [sources, bounds] = [this.#sources, this.#bounds];
    const joined = allocateBytes(this.#lengthOfParts, this.#like);
    this.#sources = [];
    this.#bounds = [];
    this.#lengthOfParts = 0;
    // A Buffer can copy a part without first making a view of it.
    const copy = globalThis.Buffer?.isBuffer(joined) ? joined.copy : undefined;
    for (let part = 0, length = 0; part < sources.length; part++) {
      const source = sources[part];
      const start = bounds[2 * part];
      const end = bounds[2 * part + 1];
      checkLength(source, end);
      if (end - start <= SHORT_PART) {
        for (let at = start; at < end; at++) joined[length + at - start] = source[at];
      } else if (copy !== undefined) {
        copy.call(source, joined, length, start, end);
      } else {
        joined.set(viewOf(source, start, end), length);
      }
      length += end - start;
    }
    return joined;
  }
}
