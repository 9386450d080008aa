const PARTS_PER_BATCH = 1024;

/** From this length on, it takes less memory to refer to a part than to copy it. */
const LONG_PART = 256;

/**
 * Joins any number of parts. `+=` alone keeps a node for each part, and an array keeps a slot, so
 * either can exhaust the heap, which is fatal, before the string is too long, which only throws.
 */
export class StringBuilder {
  #text = '';
  readonly #parts: string[] = [];

  append(part: string): void {
    if (part.length >= LONG_PART) {
      this.#flush();
      this.#text += part;
    } else if (this.#parts.push(part) === PARTS_PER_BATCH) {
      this.#flush();
    }
  }

  toString(): string {
    this.#flush();
    return this.#text;
  }

  #flush(): void {
    this.#text += this.#parts.join('');
    this.#parts.length = 0;
  }
}
