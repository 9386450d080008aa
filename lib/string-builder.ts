const PARTS_PER_BATCH = 1024;

/**
 * Joins any number of parts. `+=` alone keeps a node for each part, and an array keeps a slot, so
 * either can exhaust the heap, which is fatal, before the string is too long, which only throws.
 */
export class StringBuilder {
  #text = '';
  readonly #parts: string[] = [];

  append(part: string): void {
    if (this.#parts.push(part) === PARTS_PER_BATCH) this.#flush();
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
