import { decomposed } from '../../keys/base-letters.ts';
import { afterLineBreaks, openCharacterStart } from '../../keys/characters.ts';
import type { KeyTable } from '../../keys/table.ts';
import { firstWhere } from '../../strings/binary-search.ts';
import type { Filter } from '../filters/filter.ts';
import type { Match } from '../match.ts';
import { isJamo, LETTERS_IN_MARKS } from '../matcher/continuations.ts';
import { Matcher, type Rules } from '../matcher/matcher.ts';
import { type Piece, Scan } from '../matcher/scan.ts';
import { type Search, searchWith } from '../streams/windows.ts';
import { findIn } from '../texts/whole.ts';

/** Passes over all but some stretches, which are in order and apart. */
class StretchFilter implements Filter<string> {
  end = 0;
  readonly #stretches: readonly Match[];

  constructor(stretches: readonly Match[]) {
    this.#stretches = stretches;
  }

  next(text: string, from: number): number {
    const stretches = this.#stretches;
    const next = stretches.at(firstWhere(0, stretches.length, (at) => stretches[at].end > from));
    this.end = next?.end ?? text.length;
    return Math.max(from, next?.start ?? text.length);
  }
}

/** Finds every occurrence of a key, or of a list of them, in the text as it stands. */
export class Keys {
  readonly search: Search;
  readonly #matcher: Matcher;

  constructor(keys: string | readonly string[], table: KeyTable, rules: Omit<Rules, 'overlaps'>) {
    this.#matcher = new Matcher(keys, table, { ...rules, overlaps: true });
    this.search = searchWith(this.#matcher);
  }

  occurIn(text: string): boolean {
    return findIn(this.#matcher, text) !== undefined;
  }

  /** Reads only from `stretches` on, each of which starts with a character, and what ends the piece. */
  findFrom(piece: Piece, stretches: readonly Match[]): { occurrences: Match[]; settled: number } {
    const scan = new Scan(this.#matcher, piece, new StretchFilter(stretches), stretches[0].start);
    const occurrences: Match[] = [];
    for (let match = scan.next(); match !== undefined; match = scan.next()) occurrences.push(match);
    return { occurrences, settled: scan.settled };
  }
}

/**
 * A key can start in the middle of a character, with the letter of a mark or with the last jamo of a
 * syllable. If one that starts with one of `initials` could do so once more text has come, this is where that
 * character starts. Otherwise it is the end of `text`.
 */
export function startsInsideCharacter(
  text: string,
  table: KeyTable,
  initials: ReadonlySet<string>,
): number {
  const last = text.slice(-1);
  const takesMark = [...LETTERS_IN_MARKS].some((letter) => initials.has(letter));
  const takesJamo =
    table.isSearch && last >= '\u1100' && isJamo(decomposed(last)) && [...initials].some(isJamo);
  if (!takesMark && !takesJamo) return text.length;
  return afterLineBreaks(text, openCharacterStart(text, table), text.length);
}
