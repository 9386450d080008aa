// What has to change in JSON so that no term can be read in it, and it keeps its shape.

import type { Cursor } from '../search/match.ts';
import { StringBuilder } from '../strings/string-builder.ts';
import type { Edit } from './edits.ts';
import { BACKSLASH } from './escapes/kinds.ts';
import { Reading } from './escapes/reading.ts';
import { stretchesOf } from './stretches.ts';

/** What a `Redactor` does to plain text. */
export interface Masking {
  includes(text: string): boolean;
  occurrencesIn(text: string): Cursor;
  maskOf(found: string): string;
}

/** A key of an object: its value, and what that is once masked, if it has a term. */
interface Key {
  readonly value: string;
  readonly masked: string | undefined;
  /** Its closing quote. */
  readonly end: number;
}

/** After so many numbers that each hold a term, any will do. */
const MOST_TRIES = 1000;

function isJson(text: string): boolean {
  try {
    JSON.parse(text.startsWith('\ufeff') ? text.slice(1) : text);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}

function skip(text: string, start: number, units: string): number {
  let index = start;
  while (index < text.length && units.includes(text[index])) index++;
  return index;
}

function closingQuote(json: string, start: number): number {
  let index = start;
  while (json[index] !== '"') index += json[index] === '\\' ? 2 : 1;
  return index;
}

class Editor {
  readonly edits: Edit[] = [];
  readonly #text: string;
  readonly #masking: Masking;

  constructor(text: string, masking: Masking) {
    this.#text = text;
    this.#masking = masking;
  }

  /** Masks a part that is not JSON. */
  plain(start: number, end: number): void {
    for (const edit of this.#editsOf(this.#text.slice(start, end))) {
      this.edits.push({ start: start + edit.start, end: start + edit.end, text: edit.text });
    }
  }

  /** Masks a part that is known to be one JSON value. */
  value(start: number, end: number): void {
    const json = this.#text;
    const objects: Key[][] = [];
    for (let index = start; index < end; index++) {
      const unit = json[index];
      if (unit === '{') {
        objects.push([]);
      } else if (unit === '}') {
        this.#keepApart(objects.pop() ?? []);
      } else if (unit === '"') {
        const key = this.#string(index + 1);
        index = key.end;
        if (json[skip(json, index + 1, ' \t\r\n')] === ':') objects.at(-1)?.push(key);
      } else if (unit === '-' || (unit >= '0' && unit <= '9')) {
        index = this.#number(index) - 1;
      }
    }
  }

  #editsOf(text: string): Edit[] {
    if (!this.#masking.includes(text)) return [];
    const edits: Edit[] = [];
    const stretches = stretchesOf(this.#masking.occurrencesIn(text));
    for (let found = stretches.next(); found !== undefined; found = stretches.next()) {
      edits.push({ ...found, text: this.#masking.maskOf(text.slice(found.start, found.end)) });
    }
    return edits;
  }

  #string(start: number): Key {
    const end = closingQuote(this.#text, start);
    const source = this.#text.slice(start, end);
    // The escapes of JSON are among those of this kind.
    const reading = new Reading(source).undo(BACKSLASH, true);
    const value = reading.text;
    const edits = this.#editsOf(value);
    if (edits.length === 0) return { value, masked: undefined, end };

    const placeOf = (index: number): number => start + reading.offsetOf(index);
    const masked = new StringBuilder();
    let done = 0;
    for (const edit of edits) {
      const text = JSON.stringify(edit.text).slice(1, -1);
      this.edits.push({ start: placeOf(edit.start), end: placeOf(edit.end), text });
      masked.append(value.slice(done, edit.start) + edit.text);
      done = edit.end;
    }
    return { value, masked: masked.toString() + value.slice(done), end };
  }

  /** Returns where it ends. */
  #number(start: number): number {
    const end = skip(this.#text, start, '0123456789+-.eE');
    const number = this.#text.slice(start, end);
    if (!this.#masking.includes(number)) return end;
    const occurrences = this.#masking.occurrencesIn(number);
    for (let found = occurrences.next(); found?.start === 0; found = occurrences.next()) {
      if (found.end < number.length) continue;
      this.edits.push({ start, end, text: JSON.stringify(this.#masking.maskOf(number)) });
      break;
    }
    return end;
  }

  /**
   * Two keys that became one would lose a member of their object, so `ann` and `bob` become `***` and
   * `***2`. A key that was there twice stays so, and the number is not itself a term.
   */
  #keepApart(keys: readonly Key[]): void {
    if (keys.every(({ masked }) => masked === undefined)) return;
    const taken = new Set(
      keys.flatMap(({ value, masked }) => (masked === undefined ? [value] : [])),
    );
    const suffixes = new Map<string, string>();
    let count = 1;
    for (const { value, masked, end } of keys) {
      if (masked === undefined) continue;
      let suffix = suffixes.get(value) ?? '';
      for (let tries = 0; !suffixes.has(value); tries++) {
        const showsTerm =
          suffix !== '' && tries < MOST_TRIES && this.#masking.includes(masked + suffix);
        if (showsTerm || taken.has(masked + suffix)) suffix = String(++count);
        else suffixes.set(value, suffix);
      }
      taken.add(masked + suffix);
      if (suffix !== '') this.edits.push({ start: end, end, text: suffix });
    }
  }
}

/** The edits, in order, for one JSON value or one on each line. Other lines are masked as plain text. */
export function editsOfJson(text: string, masking: Masking): Edit[] {
  const editor = new Editor(text, masking);
  const isOneValue = isJson(text);
  let plainStart = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = isOneValue ? text.length : text.indexOf('\n', start) + 1 || text.length;
    if (!isOneValue && !isJson(text.slice(start, end))) continue;
    editor.plain(plainStart, start);
    editor.value(start, end);
    plainStart = end;
  }
  editor.plain(plainStart, text.length);
  return editor.edits.sort((a, b) => a.start - b.start);
}
