import { forgetLastMatch } from '../../host/patterns.ts';
import { PREIMAGE_REACH, type Preimage } from '../../keys/preimages.ts';
import { splitsPair } from '../../strings/utf16.ts';
import type { Filter } from './filter.ts';

/** Each term with two ways to match can double the work at a position, so their number is fixed. */
const MOST_FORKS = 5;

/** Every unit is an escape, so nothing of the needle is ever syntax. */
const escaped = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;

/**
 * A regular expression with a class for each unit of one key. The engine compiles it to machine code,
 * which reads text several times as fast as a loop in JavaScript can.
 */
export class PatternFilter implements Filter<string> {
  end = 0;
  readonly #pattern: RegExp;
  readonly #termCount: number;

  constructor(key: string, preimages: readonly Preimage[]) {
    const length = Math.min(key.length, PREIMAGE_REACH);
    const terms: string[] = [];
    for (let position = 0, forks = 0; position < length; position++) {
      // A unit of the key is given by the next unit of the text, or still by the last, as with ß.
      let [next, last] = ['', ''];
      for (const { source, start, end } of preimages) {
        if (position < start || position >= end) continue;
        if (position < start + source.length) next += escaped(source.charCodeAt(position - start));
        else last += escaped(source.charCodeAt(source.length - 1));
      }
      if (last !== '' && ++forks > MOST_FORKS) break;
      terms.push(last === '' ? `[${next}]` : `(?:[${next}]|(?<=[${last}]))`);
    }
    this.#pattern = new RegExp(terms.join(''), 'g');
    this.#termCount = terms.length;
  }

  next(text: string, from: number): number {
    const pattern = this.#pattern;
    pattern.lastIndex = from;
    if (!pattern.test(text)) return text.length;
    forgetLastMatch();
    this.end = pattern.lastIndex;
    const start = Math.max(from, this.end - this.#termCount);
    return splitsPair(text, start) ? start - 1 : start;
  }
}
