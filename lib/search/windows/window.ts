// A window is a piece of a longer text: some decoded bytes, or what a stream has brought so far. It
// is searched as any string is, but a match counts only once no later text can change it.

import { boundaryBefore } from '../../keys/boundaries.ts';
import { characterEnd } from '../../keys/characters.ts';
import { IGNORABLE } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import { isLead } from '../../utf16.ts';
import { type Match, shift } from '../match.ts';
import { firstMatch, resumeAfter } from '../matchers/matcher.ts';
import { type Search, WHOLE_WORD } from '../search.ts';
import { WordEdges } from '../words.ts';

/** Where a window lies in its text. */
export interface Surroundings {
  /** Is added to each match. */
  readonly offset: number;
  /** Whether the search ends with this window. */
  readonly isLast: boolean;
  /** Stand-ins for the text on each side, which only whole words depend on. */
  readonly before: string;
  readonly after: string;
}

/** Yields the matches that are settled. Returns how much of the window no other can be part of. */
export type WindowMatches = Generator<Match, number>;

/** The start of the last character if a mark could still join it, or else the end of the text. */
export function openCharacterStart(text: string, table: KeyTable): number {
  let open = text.length;
  if (!table.normalizes || text === '') return open;
  let index = boundaryBefore(text, text.length - 1, table);
  for (; index < text.length; index = characterEnd(text, index, table)) {
    if (table.joiningAt(text, index) !== IGNORABLE) open = index;
  }
  return open;
}

export function* matchesInWindow(
  search: Search,
  window: string,
  around: Surroundings,
): WindowMatches {
  const { matcher } = search;
  const { isLast, before } = around;
  const known =
    !isLast && isLead(window.charCodeAt(window.length - 1)) ? window.slice(0, -1) : window;
  const text = isLast ? known : known.slice(0, openCharacterStart(known, matcher.table));
  const words =
    search.flags & WHOLE_WORD
      ? new WordEdges(before + known + (isLast ? around.after : ''), before.length)
      : undefined;

  const never = text.length + 1;
  const unsettledEdge = isLast ? never : (words?.firstUnsettled() ?? never);
  let open = isLast ? never : matcher.firstOpenStart(text, 0, words);
  for (let index = 0; index < open; ) {
    const match = firstMatch(matcher, text, index, words);
    if (match === undefined || match.start >= open) break;
    if (match.end >= unsettledEdge) return match.start;
    index = resumeAfter(match, text, matcher.table);
    if (index > open) open = matcher.firstOpenStart(text, index, words);
    yield shift(match, around.offset);
  }
  return Math.min(open, text.length);
}
