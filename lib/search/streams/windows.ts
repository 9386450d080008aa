import { wrongKind } from '../../strings/arguments.ts';
import { ByteBuilder } from '../../strings/byte-builder.ts';
import { detached } from '../../strings/string-builder.ts';
import { checkSecretText, joinBytes } from '../../strings/utf8.ts';
import type { Cursor, Text } from '../match.ts';
import type { Matcher } from '../matcher/matcher.ts';
import { scanPiece } from '../matcher/scan.ts';
import type { WordRule } from '../matcher/words.ts';
import { ByteScan } from '../texts/bytes.ts';
import { contextBefore, pieceOf, type Surroundings } from '../texts/surroundings.ts';
import { Pacer } from './pacer.ts';

/** The most units or bytes that a stream holds back. */
const MOST_HELD = 1_048_576;

/** What is run over the windows of one stream. */
export interface Search {
  /** The rule whose context `around.before` has. */
  readonly words: WordRule | undefined;
  /** The matches in a window, which starts at `offset` in the stream. */
  scan(text: Text, around: Surroundings, offset: number): Cursor;
  /** Where in a window the next must start, if that is before `settled`. */
  resume?(text: Text, settled: number): number;
}

export const searchWith = (matcher: Matcher): Search => ({
  words: matcher.rules.words,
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
  readonly #pacer = new Pacer();
  #heldString = '';
  /** A copy, since a producer may reuse a chunk. */
  readonly #heldBytes = new ByteBuilder();

  constructor(search: Search) {
    this.#search = search;
  }

  /** What was held back and `chunk`, if it is time for a window. At the end, there is no chunk. */
  open(chunk: unknown, isLast: boolean): [text: Text, offset: number, matches: Cursor] | undefined {
    const part = isLast ? this.nothing : this.#checked(chunk);
    const text = this.#joined(part);
    if (!isLast && text.length <= MOST_HELD && !this.#pacer.isDue(part)) return undefined;
    const around = { isLast, before: this.#before, after: '' };
    return [text, this.#offset, this.#search.scan(text, around, this.#offset)];
  }

  /** Holds back what `text`, the last window, has from `settled` on. */
  close(text: Text, settled: number): void {
    const kept = this.#search.resume?.(text, settled) ?? settled;
    if (text.length - kept > MOST_HELD) {
      const unit = typeof text === 'string' ? 'code units' : 'bytes';
      throw new RangeError(
        `a stream may hold back at most ${MOST_HELD} ${unit}, but a match that may start at ` +
          `offset ${this.#offset + settled} is still open after more`,
      );
    }
    this.#pacer.hold(this.#offset + settled, text.length - settled);
    const { words } = this.#search;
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
}
