import type { Text } from '../search/match.ts';
import { byteLength, decode, sequenceLength, validEnd } from '../strings/utf8.ts';
import { splitsPair } from '../strings/utf16.ts';

/** A part of a text as a string, with the way back to its offsets. A malformed sequence is U+FFFD. */
export class Decoded {
  readonly string: string;
  readonly #text: Text;
  readonly #start: number;
  readonly #end: number;
  #offsets: Uint32Array | undefined;

  constructor(text: Text, start: number, end: number) {
    this.string = typeof text === 'string' ? text.slice(start, end) : decode(text, start, end);
    this.#text = text;
    this.#start = start;
    this.#end = end;
  }

  /** Where the first malformed sequence is in the text, or else the end of this part. */
  get fault(): number {
    const text = this.#text;
    const mayFail = typeof text !== 'string' && this.string.includes('\ufffd');
    return mayFail ? validEnd(text, this.#start, this.#end) : this.#end;
  }

  /** Where `offset` of the text lies in the string. */
  indexOf(offset: number): number {
    const text = this.#text;
    return typeof text === 'string'
      ? offset - this.#start
      : decode(text, this.#start, offset).length;
  }

  /** Where `index` of the string lies in the text. */
  offsetOf(index: number): number {
    const { string } = this;
    if (string.length === this.#end - this.#start) return this.#start + index;
    // The usual question is about the last few units, and is not worth a table.
    if (string.length - index < 256 && !string.includes('\ufffd', index)) {
      const start = splitsPair(string, index) ? index - 1 : index;
      return this.#end - byteLength(string, start, string.length);
    }
    this.#offsets ??= this.#allOffsets(this.#text as Uint8Array);
    return this.#start + this.#offsets[index];
  }

  #allOffsets(bytes: Uint8Array): Uint32Array {
    const offsets = new Uint32Array(this.string.length);
    for (let index = 0, offset = 0; index < offsets.length; ) {
      const length = sequenceLength(bytes, this.#start + offset);
      offsets[index++] = offset;
      if (length === 4) offsets[index++] = offset;
      offset += Math.abs(length);
    }
    return offsets;
  }
}
