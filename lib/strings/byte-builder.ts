/** Gathers bytes whose number is not known beforehand. */
export class ByteBuilder {
  #bytes: Uint8Array<ArrayBuffer>;
  #length = 0;

  constructor(expectedLength = 0) {
    this.#bytes = new Uint8Array(expectedLength);
  }

  get length(): number {
    return this.#length;
  }

  push(byte: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = byte;
  }

  append(bytes: ArrayLike<number>): void {
    this.#reserve(bytes.length);
    this.#bytes.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** The bytes, in a buffer that holds nothing else. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return this.#length === this.#bytes.length ? this.#bytes : this.#bytes.slice(0, this.#length);
  }

  /** The bytes in place, where they stay whatever is added or cleared later. */
  view(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** It lets go of its memory too, which may hold a secret. */
  clear(): void {
    if (this.#length > 0) this.#bytes = new Uint8Array(0);
    this.#length = 0;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const grown = new Uint8Array(Math.max(this.#length + count, 2 * this.#length));
    grown.set(this.#bytes);
    this.#bytes = grown;
  }
}
