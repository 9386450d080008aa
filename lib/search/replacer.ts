// Builds the result of a replace, as a string or as bytes.

import { checkString, wrongType, wrongValue } from '../arguments.ts';
import { releaseText } from '../patterns.ts';
import { StringBuilder } from '../string-builder.ts';
import type { Match, Text } from './match.ts';
import { resumeAfter } from './matchers/matcher.ts';
import type { Search } from './search.ts';
import { findAllIn, wordsFor } from './text.ts';
import { checkLength, decode, encode, joinBytes } from './windows/utf8.ts';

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

function resultOf(replace: Exclude<Replacement, string>, matched: string, match: Match): string {
  const result = replace(matched, match);
  checkString(result, 'the result of replacement');
  return result;
}

/** Copies one text with its matches replaced. */
export interface Replacer {
  /** Takes the next match. Its offsets count from the start of the stream. */
  add(match: Match): void;
  /** The result for the first `length` units or bytes of the text. */
  finish(length: number): Text;
}

class StringReplacer implements Replacer {
  readonly #text: string;
  readonly #offset: number;
  readonly #replacement: Replacement;
  readonly #result = new StringBuilder();
  #copied = 0;

  constructor(text: string, offset: number, replacement: Replacement) {
    this.#text = text;
    this.#offset = offset;
    this.#replacement = replacement;
  }

  add(match: Match): void {
    const start = match.start - this.#offset;
    const end = match.end - this.#offset;
    const replacement = this.#replacement;
    this.#result.append(this.#text.slice(this.#copied, start));
    this.#result.append(
      typeof replacement === 'string'
        ? replacement
        : resultOf(replacement, this.#text.slice(start, end), match),
    );
    this.#copied = end;
  }

  finish(length: number): string {
    this.#result.append(this.#text.slice(this.#copied, length));
    return this.#result.toString();
  }
}

function encodeReplacement(text: string, name: string): Uint8Array {
  if (!text.isWellFormed()) throw wrongValue(name, 'free of lone surrogates to be UTF-8', text);
  return encode(text);
}

class ByteReplacer implements Replacer {
  readonly #bytes: Uint8Array;
  readonly #offset: number;
  readonly #replacement: Uint8Array | Exclude<Replacement, string>;
  /** It doubles as it fills. A view for each part would take more of the heap than there is. */
  #result = new Uint8Array(0);
  #length = 0;
  #copied = 0;

  constructor(bytes: Uint8Array, offset: number, replacement: Replacement) {
    this.#bytes = bytes;
    this.#offset = offset;
    this.#replacement =
      typeof replacement === 'string' ? encodeReplacement(replacement, 'replacement') : replacement;
  }

  add(match: Match): void {
    const start = match.start - this.#offset;
    const end = match.end - this.#offset;
    const replacement = this.#replacement;
    this.#append(this.#rest(end).subarray(0, start - this.#copied));
    if (typeof replacement === 'function') {
      const result = resultOf(replacement, decode(this.#bytes, start, end), match);
      this.#append(encodeReplacement(result, 'the result of replacement'));
    } else {
      this.#append(replacement);
    }
    this.#copied = end;
  }

  finish(length: number): Uint8Array {
    return joinBytes([this.#result.subarray(0, this.#length), this.#rest(length)], this.#bytes);
  }

  /** The bytes up to `end` that have not been copied yet. */
  #rest(end: number): Uint8Array {
    checkLength(this.#bytes, end);
    return this.#bytes.subarray(this.#copied, end);
  }

  #append(part: Uint8Array): void {
    const length = this.#length + part.length;
    if (length > this.#result.length) {
      const grown = new Uint8Array(Math.max(length, 2 * this.#length));
      grown.set(this.#result);
      this.#result = grown;
    }
    this.#result.set(part, this.#length);
    this.#length = length;
  }
}

/** `offset` is where `text` starts in its stream. */
export function replacerFor(text: Text, offset: number, replacement: Replacement): Replacer {
  return typeof text === 'string'
    ? new StringReplacer(text, offset, replacement)
    : new ByteReplacer(text, offset, replacement);
}

function replaceAllInString(search: Search, text: string, replacement: Replacement): string {
  const { matcher } = search;
  const words = wordsFor(search, text, 0);
  let replacer: Replacer | undefined;
  // On short text, an iterator of the matches would double the time.
  try {
    for (let match = matcher.find(text, 0, words); match !== undefined; ) {
      const next = resumeAfter(match, text, matcher.table);
      replacer ??= new StringReplacer(text, 0, replacement);
      replacer.add(match);
      match = matcher.find(text, next, words);
    }
  } finally {
    releaseText();
  }
  return replacer === undefined ? text : (replacer.finish(text.length) as string);
}

export function replaceAllIn(search: Search, text: Text, replacement: unknown): Text {
  checkReplacement(replacement);
  if (typeof text === 'string') return replaceAllInString(search, text, replacement);
  const matches = findAllIn(search, text);
  const { length } = text;
  const replacer = new ByteReplacer(text, 0, replacement);
  for (const match of matches) replacer.add(match);
  return replacer.finish(length);
}
