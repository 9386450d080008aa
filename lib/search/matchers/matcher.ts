import { characterEnd } from '../../keys/characters.ts';
import type { KeyTable } from '../../keys/table.ts';
import { releaseText } from '../../patterns.ts';
import type { Match } from '../match.ts';
import type { WordEdges } from '../words.ts';

/** Finds keys in a string. Bytes and streams are searched through one of these too. */
export interface Matcher {
  readonly table: KeyTable;
  /** The key, if there is just one. */
  readonly onlyKey: string | undefined;
  /** The first code point of each key that can match. That of an empty needle is empty. */
  readonly initials: Iterable<string>;
  /**
   * The first match that starts at or after `from`, which must begin a character. With `words`, only
   * whole words count. It may leave the engine holding the text: see `firstMatch`.
   */
  find(text: string, from: number, words: WordEdges | undefined): Match | undefined;
  /** The first place at or after `from` where more text could complete a match, or else the end. */
  firstOpenStart(text: string, from: number, words: WordEdges | undefined): number;
}

/** `Matcher.find`, with nothing of the text left behind. */
export function firstMatch(
  matcher: Matcher,
  text: string,
  from: number,
  words: WordEdges | undefined,
): Match | undefined {
  const match = matcher.find(text, from, words);
  releaseText();
  return match;
}

/** Whether a needle may cover only a part of the first and the last character of its match. */
export function allowsParts(table: KeyTable, words: WordEdges | undefined): boolean {
  return table.isSearch && words === undefined;
}

/** Where the search goes on after a match. That is past the end, after an empty match there. */
export function resumeAfter({ start, end }: Match, text: string, table: KeyTable): number {
  if (end > start) return end;
  return end === text.length ? end + 1 : characterEnd(text, end, table);
}
