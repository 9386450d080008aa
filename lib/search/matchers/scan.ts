// Tries a key at each character that may begin it. That needs nothing prepared, and is linear for
// as long as the key is short.

import { boundariesBack } from '../../keys/boundaries.ts';
import { characterEnd } from '../../keys/characters.ts';
import { IRREGULAR, type KeyTable } from '../../keys/table.ts';
import type { Match } from '../match.ts';
import type { WordEdges } from '../words.ts';
import { allowsParts } from './matcher.ts';

export const NO_MATCH = -1;

/**
 * The end of the characters from `start` on whose key is that of `key` after its first `matched`
 * units, or NO_MATCH. With `inPart`, the key of the last character may go on beyond it.
 */
export function endOfKey(
  text: string,
  start: number,
  key: string,
  matched: number,
  table: KeyTable,
  inPart: boolean,
): number {
  let index = start;
  for (let at = matched; at < key.length; ) {
    if (index === text.length) return NO_MATCH;
    if (table.isPlainAt(text, index)) {
      if (table.units[text.charCodeAt(index++)] !== key.charCodeAt(at++)) return NO_MATCH;
      continue;
    }
    const end = characterEnd(text, index, table);
    const piece = table.keyOfCharacter(text, index, end);
    const fits = key.startsWith(piece, at) || (inPart && piece.startsWith(key.slice(at)));
    if (!fits) return NO_MATCH;
    at += piece.length;
    index = end;
  }
  return index;
}

/** Whether the usual match lies at `start`: one plain unit for each unit of the key. */
export function matchesPlainlyAt(
  text: string,
  start: number,
  key: string,
  table: KeyTable,
): boolean {
  const { units } = table;
  if (key.length > text.length - start) return false;
  for (let index = 0; index < key.length; index++) {
    const unit = units[text.charCodeAt(start + index)];
    if (unit !== key.charCodeAt(index) || unit === IRREGULAR) return false;
  }
  return !table.normalizes || table.isPlainAt(text, start + key.length - 1);
}

/** The end of the match that begins in the character from `start` to `end`, or NO_MATCH. */
function endOfMatchFrom(
  text: string,
  start: number,
  end: number,
  key: string,
  table: KeyTable,
  inPart: boolean,
): number {
  const piece = table.keyOfCharacter(text, start, end);
  if (inPart && piece.includes(key)) return end;
  // The match takes all of that key or, with `inPart`, any tail of it.
  const shortest = Math.max(1, inPart ? 1 : piece.length);
  for (let taken = Math.min(piece.length, key.length); taken >= shortest; taken--) {
    if (piece.charCodeAt(piece.length - taken) !== key.charCodeAt(0)) continue;
    if (!piece.endsWith(key.slice(0, taken))) continue;
    const matchEnd = endOfKey(text, end, key, taken, table, inPart);
    if (matchEnd !== NO_MATCH) return matchEnd;
  }
  return NO_MATCH;
}

/**
 * The first match that starts at or after `from`, which must begin a character. It may give up at
 * any character from `until` on, and returns the index of that.
 */
export function scan(
  text: string,
  from: number,
  until: number,
  key: string,
  table: KeyTable,
  words: WordEdges | undefined,
): Match | number {
  const { units } = table;
  const first = key.charCodeAt(0);
  const inPart = allowsParts(table, words);
  // The loop looks for the first two units at once, since the first alone stops it too often.
  const mask = key.length === 1 ? 0xffff : ~0;
  const wanted = key.length === 1 ? first : (first << 16) | key.charCodeAt(1);
  let index = from;
  while (index < until) {
    let stop = index;
    for (let pair = 0; stop < until; stop++) {
      const unit = units[text.charCodeAt(stop)];
      pair = (pair << 16) | unit;
      if ((pair & mask) === wanted || unit === IRREGULAR) break;
    }
    if (stop === text.length) return stop;

    // What stopped the loop may be, or be a mark of, the second character of a match.
    index = table.normalizes
      ? boundariesBack(text, stop + 1, 2, table, index)
      : Math.max(index, stop - 1);
    while (index <= stop) {
      const start = index;
      let end = NO_MATCH;
      if (table.isPlainAt(text, start)) {
        index++;
        if (units[text.charCodeAt(start)] === first)
          end = endOfKey(text, index, key, 1, table, inPart);
      } else {
        index = characterEnd(text, start, table);
        end = endOfMatchFrom(text, start, index, key, table, inPart);
      }
      if (end !== NO_MATCH && (words === undefined || (words.has(start) && words.has(end)))) {
        return { start, end };
      }
    }
  }
  return index;
}
