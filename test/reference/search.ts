// Search by brute force: try every run of whole units.

import type { CaselessOptions, Match } from 'icu-strings';
import { referenceKey } from './keys.ts';

/** The offsets at which a unit begins or ends. */
export function referenceBoundaries(text: string, options: CaselessOptions): number[] {
  const key = (part: string): string => referenceKey(part, options);
  const normalizes = (options.normalize ?? 'none') !== 'none' || options.ignoreAccents === true;
  const isMark = (character: string): boolean =>
    /^\p{M}/u.test(character) || /^\p{M}/u.test(key(character));
  const isIgnorable = (character: string): boolean => key(character) === '' && !isMark(character);

  const units: string[] = [];
  for (const character of text) {
    const host = units.findLastIndex((unit) => !isIgnorable([...unit][0]));
    const joins =
      normalizes &&
      host >= 0 &&
      (isMark(character) || key(units[host] + character) !== key(units[host]) + key(character));
    units.push(joins ? units.splice(host).join('') + character : character);
  }
  let offset = 0;
  return [0, ...units.map((unit) => (offset += unit.length))];
}

/** Every match, overlapping ones included, from left to right. */
function everyMatch(text: string, needle: string, options: CaselessOptions): Match[] {
  const wanted = referenceKey(needle, options);
  const boundaries = referenceBoundaries(text, options);
  if (wanted === '') return boundaries.map((start) => ({ start, end: start }));

  const matches: Match[] = [];
  for (const [first, start] of boundaries.entries()) {
    for (let last = first + 1; last < boundaries.length; last++) {
      const key = referenceKey(text.slice(start, boundaries[last]), options);
      if (key === wanted) matches.push({ start, end: boundaries[last] });
      if (key === '' || key.length >= wanted.length || !wanted.startsWith(key)) break;
    }
  }
  return matches;
}

export function referenceSearch(
  text: string,
  needle: string,
  options: CaselessOptions,
): { matches: Match[]; atStart: boolean; atEnd: boolean } {
  const all = everyMatch(text, needle, options);
  const matches: Match[] = [];
  for (const match of all) if (match.start >= (matches.at(-1)?.end ?? 0)) matches.push(match);
  const isEmpty = (part: string): boolean => referenceKey(part, options) === '';
  return {
    matches,
    atStart: all.length > 0 && isEmpty(text.slice(0, all[0].start)),
    atEnd: all.length > 0 && isEmpty(text.slice(all[all.length - 1].end)),
  };
}
