// What has to change in JSON so that no term can be read in it, and it keeps its shape.

import type { Edit, Masker, Match } from '../search/masking/index.ts';
import { StringBuilder } from '../strings/string-builder.ts';
import type { Occurrence } from './finding/judge.ts';

/** A key of an object: its value, and what that is once masked, if it has a term. */
interface Key {
  readonly value: string;
  readonly masked: string | undefined;
  /** Its closing quote. */
  readonly end: number;
}

const NUMBER_UNITS = '0123456789+-.eE';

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

/** Leads from indices in the value of the string at `start` to its source. They must come in order. */
function placesIn(json: string, start: number): (index: number) => number {
  let place = start;
  let passed = 0;
  return (index) => {
    for (; passed < index; passed++) {
      if (json[place] !== '\\') place += 1;
      else place += json[place + 1] === 'u' ? 6 : 2;
    }
    return place;
  };
}

class Editor {
  readonly edits: Edit[] = [];
  readonly #text: string;
  readonly #masker: Masker;

  constructor(text: string, masker: Masker) {
    this.#text = text;
    this.#masker = masker;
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
        index = this.#numbers(index, end) - 1;
      }
    }
  }

  #editsOf(text: string): Edit[] {
    if (this.#masker.passes(text)) return [];
    return Array.from(this.#masker.stretchesIn(text), ({ start, end }) => ({
      start,
      end,
      text: this.#masker.maskOf(text.slice(start, end)),
    }));
  }

  #string(start: number): Key {
    const end = closingQuote(this.#text, start);
    const source = this.#text.slice(start, end);
    const value: string = source.includes('\\') ? JSON.parse(`"${source}"`) : source;
    const edits = this.#editsOf(value);
    if (edits.length === 0) return { value, masked: undefined, end };

    const placeOf = placesIn(this.#text, start);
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

  /**
   * Masks the numbers in a row from `start` on, and returns where they end. A number is masked if it is
   * just a term, or if it is a byte of one.
   */
  #numbers(start: number, limit: number): number {
    const json = this.#text;
    const row = json.slice(start, Math.min(skip(json, start, `${NUMBER_UNITS}, \t\r\n`), limit));
    if (this.#masker.passes(row)) return start + row.length;
    const bytes = [...this.#masker.occurrencesIn(row)].filter((one: Occurrence) => one.isBytes);
    let next = 0;
    for (let at = 0; at < row.length; ) {
      const end = skip(row, at, NUMBER_UNITS);
      const number = row.slice(at, end);
      while (next < bytes.length && bytes[next].end <= at) next++;
      if (bytes[next]?.start < end || this.#isTerm(number)) {
        const text = JSON.stringify(this.#masker.maskOf(number));
        this.edits.push({ start: start + at, end: start + end, text });
      }
      at = skip(row, end, ', \t\r\n');
    }
    return start + row.length;
  }

  #isTerm(number: string): boolean {
    const isWhole = ({ start, end }: Match): boolean => start === 0 && end === number.length;
    return !this.#masker.passes(number) && [...this.#masker.occurrencesIn(number)].some(isWhole);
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
          suffix !== '' && tries < MOST_TRIES && this.#masker.includes(masked + suffix);
        if (showsTerm || taken.has(masked + suffix)) suffix = String(++count);
        else suffixes.set(value, suffix);
      }
      taken.add(masked + suffix);
      if (suffix !== '') this.edits.push({ start: end, end, text: suffix });
    }
  }
}

/** The edits, in order, for one JSON value or one on each line. Other lines are masked as plain text. */
export function editsOfJson(text: string, masker: Masker): Edit[] {
  const editor = new Editor(text, masker);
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
