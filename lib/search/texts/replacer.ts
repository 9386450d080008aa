// Builds the result of a replace, as a string or as bytes.

import { checkString, wrongType } from '../../strings/arguments.ts';
import { ByteJoiner } from '../../strings/byte-joiner.ts';
import { StringBuilder } from '../../strings/string-builder.ts';
import { checkLength, decode, encode } from '../../strings/utf8.ts';
import { type Cursor, type Match, shift, type Text } from '../match.ts';

/** A string to put in as it is, or a function of the text that matched and of where it lies. */
export type Replacement<Found extends Match = Match> =
  string | ((matched: string, match: Found) => string);

/** A string for a string, a `Buffer` for a `Buffer`, and a `Uint8Array` for any other. */
export type Replaced<Input extends Text> = Input extends string
  ? string
  : Input extends { readUInt8: unknown }
    ? Input
    : ReturnType<Uint8Array['slice']>;

export function checkReplacement(replacement: unknown): asserts replacement is Replacement {
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    throw wrongType('replacement', 'a string or a function', replacement);
  }
}

function encoded(replacement: string, name: string): Uint8Array {
  if (replacement.isWellFormed()) return encode(replacement);
  throw new RangeError(`${name} must be free of lone surrogates to be UTF-8`);
}

/** Copies one text, or the windows of one stream, with the matches replaced. */
export class Replacer {
  readonly #replacement: Replacement;
  /** The result is gathered in the one or the other. */
  readonly #string = new StringBuilder();
  readonly #bytes: ByteJoiner | undefined;
  /** The bytes of a replacement that is a string. */
  readonly #fixed: Uint8Array | undefined;
  /** How much of the text or stream has been copied or replaced. */
  #done = 0;

  /** The result is of the kind of `like`. */
  constructor(replacement: Replacement, like: Text) {
    this.#replacement = replacement;
    if (typeof like === 'string') return;
    this.#bytes = new ByteJoiner(like);
    if (typeof replacement === 'string') this.#fixed = encoded(replacement, 'replacement');
  }

  /**
   * Adds what `matches` settles of `text`, which starts at `offset`, even if they end in an error. A
   * match that overlaps the last one shares its replacement.
   */
  add(text: Text, offset: number, matches: Cursor): void {
    const replacement = this.#replacement;
    for (let match = this.#next(text, offset, matches); match !== undefined; ) {
      const { start, end } = match;
      if (offset + start >= this.#done) {
        this.#copy(text, offset, start);
        const result =
          typeof replacement === 'string'
            ? replacement
            : replacement(partOf(text, start, end), shift(match, offset));
        checkString(result, 'the result of replacement');
        if (this.#bytes === undefined) this.#string.append(result);
        else this.#bytes.append(this.#fixed ?? encoded(result, 'the result of replacement'));
      }
      this.#done = Math.max(this.#done, offset + end);
      match = this.#next(text, offset, matches);
    }
  }

  /** The result since the last call. The texts that were added must not have changed meanwhile. */
  take(): Text {
    return this.#bytes?.take() ?? this.#string.take();
  }

  /** The next match. If there is none, or an error, it copies what is settled. */
  #next(text: Text, offset: number, matches: Cursor): Match | undefined {
    let match: Match | undefined;
    try {
      match = matches.next();
      return match;
    } finally {
      if (match === undefined) this.#copy(text, offset, matches.settled);
    }
  }

  #copy(text: Text, offset: number, end: number): void {
    if (offset + end <= this.#done) return;
    if (typeof text === 'string') this.#string.append(text.slice(this.#done - offset, end));
    else this.#bytes?.append(text, this.#done - offset, end);
    this.#done = offset + end;
  }
}

function partOf(text: Text, start: number, end: number): string {
  if (typeof text === 'string') return text.slice(start, end);
  checkLength(text, end);
  return decode(text, start, end);
}
