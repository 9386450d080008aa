import { wrongKind } from '../../strings/arguments.ts';
import { ByteBuilder } from '../../strings/byte-builder.ts';
import { detached } from '../../strings/string-builder.ts';
import { checkSecretText, joinBytes } from '../../strings/utf8.ts';
import type { Cursor, Text } from '../match.ts';
import type { Matcher, Rules } from '../matcher/matcher.ts';
import { scanPiece } from '../matcher/scan.ts';
import { ByteScan } from '../texts/bytes.ts';
import { contextBefore, pieceOf, type Surroundings } from '../texts/surroundings.ts';

/** The most units or bytes that a stream holds back. */
const MOST_HELD = 1_048_576;

/**
 * What is held back is searched again with each chunk. From this length on that is paid for from a
 * budget, which each new unit adds to, so that tiny chunks do not make the time quadratic.
 */
const LONG_HOLD = 256;
const FULL_BUDGET = 1_048_576;
const BUDGET_PER_UNIT = 4;

/** What is run over the windows of one stream. */
export interface Search {
  readonly rules: Rules;
  /** The matches in a window, which starts at `offset` in the stream. */
  scan(text: Text, around: Surroundings, offset: number): Cursor;
  /** Where in a window the next must start, if that is before `settled`. */
  resume?(text: Text, settled: number, offset: number): number;
}

export const searchWith = (matcher: Matcher): Search => ({
  rules: matcher.rules,
  scan: (text, around, offset) =>
    typeof text === 'string'
      ? scanPiece(matcher, pieceOf(matcher, text, around))
      : new ByteScan(matcher, text, around, offset),
});

/** Makes windows of the chunks of one stream. Each is opened, read to its end, and closed. */
export class Windows {
  /** Empty, and of the kind of the chunks. */
  nothing: Text = '';
  readonly #search: Search;
  #isStarted = false;
  #offset = 0;
  #before = '';
  #budget = FULL_BUDGET;
  #heldString = '';
  /** A copy, since a producer may reuse a chunk. */
  readonly #heldBytes = new ByteBuilder();

  constructor(search: Search) {
    this.#search = search;
  }

  /** What was held back and `chunk`, if it is time for a window. At the end, there is no chunk. */
  open(chunk: unknown, isLast: boolean): [text: Text, offset: number, matches: Cursor] | undefined {
    const part = isLast ? this.nothing : this.#checked(chunk);
    const held = this.#heldString.length + this.#heldBytes.length;
    const text = this.#joined(part);
    if (!isLast && !this.#isDue(held, part.length)) return undefined;
    const around = { isLast, before: this.#before, after: '' };
    return [text, this.#offset, this.#search.scan(text, around, this.#offset)];
  }

  /** Holds back what `text`, the last window, has from `settled` on. */
  close(text: Text, settled: number): void {
    const kept = this.#search.resume?.(text, settled, this.#offset) ?? settled;
    if (text.length - kept > MOST_HELD) {
      const unit = typeof text === 'string' ? 'code units' : 'bytes';
      throw new RangeError(
        `a stream may hold back at most ${MOST_HELD} ${unit}, but a match that may start at ` +
          `offset ${this.#offset + settled} is still open after more`,
      );
    }
    const { words } = this.#search.rules;
    if (words) this.#before = detached(contextBefore(words, text, kept, 0, this.#before));
    this.#offset += kept;
    this.#heldBytes.clear();
    if (typeof text === 'string') this.#heldString = detached(text.slice(kept));
    else this.#heldBytes.append(text.subarray(kept));
  }

  #checked(chunk: unknown): Text {
    checkSecretText(chunk, 'each chunk');
    if (!this.#isStarted && typeof chunk !== 'string') this.nothing = joinBytes([], chunk);
    this.#isStarted = true;
    if (typeof chunk !== typeof this.nothing) {
      const first = typeof chunk === 'string' ? 'a Uint8Array' : 'a string';
      throw wrongKind('each chunk', `${first}, as the first was`, chunk);
    }
    return chunk;
  }

  #joined(part: Text): Text {
    if (typeof part === 'string') {
      this.#heldString += part;
      return this.#heldString;
    }
    if (this.#heldBytes.length === 0) return part;
    this.#heldBytes.append(part);
    return this.#heldBytes.view();
  }

  #isDue(held: number, added: number): boolean {
    const cost = held < LONG_HOLD ? 0 : held;
    this.#budget = Math.min(this.#budget + BUDGET_PER_UNIT * added, FULL_BUDGET);
    if (added === 0 || (cost > this.#budget && held + added <= MOST_HELD)) return false;
    this.#budget -= cost;
    return true;
  }
}
