import { Decoded } from '../../strings/decoded.ts';
import type { Cursor, Match, Select, Text } from '../match.ts';
import { iterate } from '../streams/iterate.ts';
import type { Chunks } from '../streams/source.ts';
import { replaceStep } from '../streams/steps.ts';
import { Windows } from '../streams/windows.ts';
import { notUtf8 } from '../texts/malformed.ts';
import { Matches } from '../texts/matches.ts';
import { Replacer } from '../texts/replacer.ts';
import { type Finder, PART_LENGTH, PartSearch } from './parts.ts';
import { stretchesOf } from './stretches.ts';
import { type Writer, writerOf } from './writer.ts';

export type Mask = string | ((found: string) => string);

/** A part of a string, and what takes its place. */
export interface Edit extends Match {
  text: string;
}

const WHOLE_TEXT = { isLast: true, before: '', after: '' };

/** Puts one mask on each stretch: on the occurrences of a finder that share a character. */
export class Masker {
  readonly #finder: Finder;
  readonly #mask: Mask;
  /** Occurrences that overlap share a string anyway, so only a function has to wait for a stretch. */
  readonly #select: Select | undefined;

  constructor(finder: Finder, mask: Mask) {
    this.#finder = finder;
    this.#mask = mask;
    this.#select = typeof mask === 'string' ? undefined : stretchesOf;
  }

  maskOf(found: string): string {
    return typeof this.#mask === 'string' ? this.#mask : this.#mask(found);
  }

  /** A quick test. If it holds, `text` has no occurrence. */
  passes(text: Text): boolean {
    return typeof text === 'string' && text.length <= PART_LENGTH && this.#finder.passes(text);
  }

  includes(text: Text): boolean {
    return !this.passes(text) && this.#scan(text).next() !== undefined;
  }

  occurrencesIn(text: Text): IterableIterator<Match> {
    return new Matches(this.#scan(text), 0);
  }

  stretchesIn(text: Text): IterableIterator<Match> {
    return new Matches(stretchesOf(this.#scan(text)), 0);
  }

  masked(text: Text): Text {
    if (this.passes(text)) return text;
    const occurrences = this.#scan(text);
    const replacer = new Replacer(this.#mask, text);
    replacer.add(text, 0, this.#select?.(occurrences) ?? occurrences);
    return replacer.take();
  }

  /** `text` with the edits of its string made. They are in order, and none overlaps another. */
  edited(text: Text, editsOf: (string: string) => readonly Edit[]): Text {
    const decoded = new Decoded(text, 0, text.length);
    const { end } = this.#finder.skipsMalformed ? decoded : decoded.wellFormed();
    if (end < text.length) throw notUtf8(text as Uint8Array, end, 0);
    const edits = editsOf(decoded.string);
    if (edits.length === 0 && typeof text === 'string') return text;

    let count = 0;
    const next = (): Match | undefined => {
      const edit = edits.at(count++);
      return edit && { start: decoded.offsetOf(edit.start), end: decoded.offsetOf(edit.end) };
    };
    const replacer = new Replacer(() => edits[count - 1].text, text);
    replacer.add(text, 0, { next, settled: text.length });
    return replacer.take();
  }

  stream(chunks: Chunks<Text>): AsyncGenerator<Text> {
    const windows = new Windows(new PartSearch(this.#finder));
    return iterate(chunks, replaceStep(windows, this.#mask, this.#select));
  }

  writer(): Writer {
    const windows = new Windows(new PartSearch(this.#finder));
    return writerOf({ windows, step: replaceStep(windows, this.#mask, this.#select) });
  }

  #scan(text: Text): Cursor {
    return new PartSearch(this.#finder).scan(text, WHOLE_TEXT, 0);
  }
}
