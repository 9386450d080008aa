import { boundariesBack } from '../../keys/boundaries.ts';
import { characterEnd, openCharacterStart } from '../../keys/characters.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Filter } from '../filters/filter.ts';
import type { Cursor, Match } from '../match.ts';
import { Automaton } from './automaton.ts';
import type { Matcher } from './matcher.ts';
import { plainMatchAt } from './plain.ts';
import type { WordEdges } from './words.ts';

/** A string to search, which may be a piece of a longer text. */
export interface Piece {
  readonly text: string;
  /** Unless it is, a match counts only if no more text could change it. */
  readonly isLast: boolean;
  readonly words: WordEdges | undefined;
}

/** The matches in a piece. A filter passes over most of it, and an automaton reads the rest. */
export class Scan implements Cursor {
  settled = 0;
  readonly #matcher: Matcher;
  readonly #piece: Piece;
  readonly #filter: Filter<string> | undefined;
  /** The end of the characters that are complete. */
  readonly #end: number;
  /** A match from here on may run past that end, so that no filter would see it. */
  readonly #tail: number;
  #automaton: Automaton | undefined;
  #index: number;
  /** The end of the stretch that is being read. */
  #until: number;

  /** It reads from `start` to `until`, and then the stretches that `filter` gives, if there is one. */
  constructor(matcher: Matcher, piece: Piece, filter?: Filter<string>, start = 0, until = start) {
    const { text, isLast } = piece;
    const { table } = matcher;
    this.#matcher = matcher;
    this.#piece = piece;
    this.#filter = filter;
    this.#index = start;
    this.#until = until;
    this.#end = isLast ? text.length : openCharacterStart(text, table);
    this.#tail =
      isLast || filter === undefined
        ? this.#end
        : boundariesBack(text, this.#end, matcher.trie.longest, table, 0);
  }

  next(): Match | undefined {
    const { text, isLast, words } = this.#piece;
    while (this.#index < this.#end) {
      const automaton = this.#automaton;
      if (automaton !== undefined && !automaton.isIdle) {
        const limit = automaton.firstLiveStart(this.#index);
        if (automaton.peek(limit) !== undefined) return this.#take(automaton, limit);
      } else {
        if (this.#index >= this.#until && !this.#skip()) return undefined;
        if (this.#index === this.#end) break;
        const match = plainMatchAt(this.#matcher, text, this.#index, isLast);
        if (match) {
          this.#index = this.#until = this.#matcher.rules.overlaps ? match.start + 1 : match.end;
          return match;
        }
      }
      this.#automaton ??= new Automaton(this.#matcher, words);
      this.#index = this.#automaton.read(text, this.#index, this.#until, this.#end);
    }
    return this.#finish();
  }

  /** Moves to the next stretch. Returns false if there is no filter to give one. */
  #skip(): boolean {
    const filter = this.#filter;
    if (filter === undefined) {
      this.settled = this.#index;
      return false;
    }
    const start = filter.next(this.#piece.text, this.#index);
    this.#until = start < this.#tail ? filter.end : this.#end;
    this.#index = Math.max(this.#index, Math.min(start, this.#tail));
    return true;
  }

  /** The matches that are left once all is read. */
  #finish(): Match | undefined {
    const { text, isLast, words } = this.#piece;
    if (isLast && this.#automaton === undefined) {
      this.settled = text.length;
      return undefined;
    }
    this.#automaton ??= new Automaton(this.#matcher, words);
    const last =
      this.#end < text.length
        ? this.#matcher.continuations.characterAt(text, this.#end)
        : undefined;
    const limit = isLast ? text.length : this.#automaton.firstOpenStart(text.length, last);
    return this.#take(this.#automaton, limit);
  }

  /** The first pending match, if it starts before `limit` and no more text could make it half a word. */
  #take(automaton: Automaton, limit: number): Match | undefined {
    const { isLast, words } = this.#piece;
    const match = automaton.peek(limit);
    if (match === undefined || (!isLast && words?.dependsOnMore(match.end))) {
      this.settled = match?.start ?? limit;
      return undefined;
    }
    automaton.accept(match);
    return this.#matcher.matchOf(match.start, match.end, match.needle);
  }
}

/** The matches of a needle whose key is empty: between every two characters, and at both ends. */
class EmptyScan implements Cursor {
  settled = 0;
  readonly #table: KeyTable;
  readonly #piece: Piece;
  /** The first position that is not for this piece to settle. */
  readonly #limit: number;
  #index = 0;

  constructor(table: KeyTable, piece: Piece) {
    this.#table = table;
    this.#piece = piece;
    this.#limit = piece.isLast ? piece.text.length + 1 : openCharacterStart(piece.text, table);
  }

  next(): Match | undefined {
    const { text, isLast, words } = this.#piece;
    while (this.#index < this.#limit && (isLast || !words?.dependsOnMore(this.#index))) {
      const start = this.#index;
      this.#index = start < text.length ? characterEnd(text, start, this.#table) : start + 1;
      if (words?.has(start) !== false) return { start, end: start };
    }
    this.settled = Math.min(this.#index, text.length);
    return undefined;
  }
}

export function scanPiece(matcher: Matcher, piece: Piece): Cursor {
  return matcher.onlyKey === ''
    ? new EmptyScan(matcher.table, piece)
    : new Scan(matcher, piece, matcher.filters.forString(piece.text.length));
}
