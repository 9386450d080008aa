import { quickByteLength, quicklyDecoded } from '../host/transcode.ts';
import { byteLength, decode, sequenceLength, validEnd } from './utf8.ts';

/**
 * A part of a string or of UTF-8 as a string, with the way back to its offsets. A malformed sequence
 * is U+FFFD.
 */
export class Decoded {
  readonly string: string;
  readonly start: number;
  readonly end: number;
  readonly #text: string | Uint8Array;
  readonly #mayBeMalformed: boolean;
  /** The furthest place that has been asked for, and the last one that lay before that. */
  readonly #far = { index: 0, offset: 0 };
  readonly #near = { index: 0, offset: 0 };
  #offsets: Uint32Array | undefined;

  constructor(text: string | Uint8Array, start: number, end: number) {
    this.string =
      typeof text === 'string'
        ? text.slice(start, end)
        : (quicklyDecoded(text, start, end) ?? decode(text, start, end));
    this.start = start;
    this.end = end;
    this.#text = text;
    this.#mayBeMalformed = typeof text !== 'string' && this.string.includes('\ufffd');
  }

  /** What this has before its first malformed sequence. */
  wellFormed(): Decoded {
    if (!this.#mayBeMalformed) return this;
    const end = validEnd(this.#text as Uint8Array, this.start, this.end);
    return end === this.end ? this : new Decoded(this.#text, this.start, end);
  }

  /** Where `offset` of the text lies in the string. */
  indexOf(offset: number): number {
    if (this.#isInStep) return offset - this.start;
    return decode(this.#text as Uint8Array, this.start, offset).length;
  }

  /** Where `index` of the string lies in the text. It counts from a known place, forwards or back. */
  offsetOf(index: number): number {
    if (this.#isInStep) return this.start + index;
    if (index === this.string.length) return this.end;
    if (this.#mayBeMalformed) {
      this.#offsets ??= this.#allOffsets(this.#text as Uint8Array);
      return this.start + this.#offsets[index];
    }
    const known = index >= this.#far.index ? this.#far : this.#near;
    known.offset +=
      quickByteLength(this.string, known.index, index) ??
      byteLength(this.string, known.index, index);
    known.offset -= byteLength(this.string, index, known.index);
    known.index = index;
    return this.start + known.offset;
  }

  get #isInStep(): boolean {
    return this.string.length === this.end - this.start;
  }

  /** A U+FFFD may stand for one to three bytes, so only the bytes can tell. */
  #allOffsets(bytes: Uint8Array): Uint32Array {
    const offsets = new Uint32Array(this.string.length);
    for (let index = 0, offset = 0; index < offsets.length; ) {
      const length = sequenceLength(bytes, this.start + offset);
      offsets[index++] = offset;
      if (length === 4) offsets[index++] = offset;
      offset += Math.abs(length);
    }
    return offsets;
  }
}
