import { sparingHeap } from '../host/spare-heap.ts';

/** Up to this length `+=` is quickest, and its nodes are too few to matter. */
const SHORT_TEXT = 1024;

const PARTS_PER_BATCH = 1024;

/** From this length on, a part is referred to, so one that is used again and again costs little. */
const LONG_PART = 64;

/** The heap is looked at each time that the text has grown by this much. */
const SECTION_LENGTH = 2 ** 22;

/**
 * Joins any number of parts, or throws the engine's `RangeError` if no string can hold them. Running
 * out of heap is fatal, and could come first: `+=` alone keeps a node for each part, an array keeps
 * a slot, and the characters themselves take up to a gigabyte.
 */
export class StringBuilder {
  /** The text is the sections that are complete, the current one, and then the parts. */
  #complete = '';
  #section = '';
  #parts: string[] | undefined;
  #length = 0;

  /** In code units. */
  get length(): number {
    return this.#length;
  }

  append(part: string): void {
    if (part === '') return;
    this.#length += part.length;
    if (this.#length < SHORT_TEXT) {
      this.#section += part;
    } else if (part.length >= LONG_PART) {
      this.#flush(part);
    } else if (this.#parts === undefined) {
      this.#parts = [part];
    } else if (this.#parts.push(part) === PARTS_PER_BATCH) {
      this.#flush('');
    }
  }

  toString(): string {
    return this.#complete + this.#section + this.#joinedParts();
  }

  /** The text, of which it then keeps nothing. */
  take(): string {
    const text = this.toString();
    this.#complete = this.#section = '';
    this.#parts = undefined;
    this.#length = 0;
    return text;
  }

  #joinedParts(): string {
    return this.#parts?.join('') ?? '';
  }

  #flush(last: string): void {
    this.#section += this.#joinedParts() + last;
    this.#parts = undefined;
    if (this.#section.length < SECTION_LENGTH) return;
    this.#complete += sparingHeap(this.#section, this.#length);
    this.#section = '';
  }
}

/** From this length on, V8 lets a slice keep the whole of the string that it was cut from. */
const SHORTEST_SHARED = 13;

/** `text`, or a copy of it, that keeps nothing else alive. */
export function detached(text: string): string {
  return text.length < SHORTEST_SHARED ? text : ` ${text}`.slice(1);
}
