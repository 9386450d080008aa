// The usual match has one plain unit for each unit of its key. A walk down the trie finds it, in
// UTF-8 too, at a fraction of the cost of the automaton.

import { IRREGULAR } from '../../keys/table.ts';
import { decodeAt, sequenceBoundary, unitLength } from '../../strings/utf8.ts';
import type { Match, Text } from '../match.ts';
import type { Matcher } from './matcher.ts';
import { ROOT } from './trie.ts';

/** The next walk may read the same text again, which without a limit would take quadratic time. */
const LONGEST_WALK = 64;

/** It takes no unit from here on, which leaves out pairs, malformed bytes and the ends of the text. */
const UNIT_LIMIT = 0xd800;

function unitAt(text: Text, index: number): number {
  if (index === text.length || index < 0) return UNIT_LIMIT;
  return typeof text === 'string' ? text.charCodeAt(index) : decodeAt(text, index);
}

/** Whether a match may start or end at `index`, or undefined if the units beside it cannot tell. */
function isEdge({ rules: { words } }: Matcher, text: Text, index: number): boolean | undefined {
  if (words === undefined) return true;
  const last = typeof text === 'string' ? index - 1 : sequenceBoundary(text, index - 1, 0);
  const left = unitAt(text, last);
  const right = unitAt(text, index);
  return left < UNIT_LIMIT && right < UNIT_LIMIT ? words.isEdgeBetween?.(left, right) : undefined;
}

/**
 * The longest match at `start`, where a character starts. It is false if that is a plain unit at
 * which none starts, and undefined if only the automaton can tell. Unless `isLast`, more text may follow.
 */
export function plainMatchAt(
  matcher: Matcher,
  text: Text,
  start: number,
  isLast: boolean,
): Match | false | undefined {
  const { table, trie } = matcher;
  const { units, normalizes } = table;
  const textEnd = isLast ? text.length : -1;
  let found = ROOT;
  let end = start;
  let state = ROOT;
  let index = start;
  let unit = unitAt(text, start);
  do {
    const key = units[unit];
    if (unit >= UNIT_LIMIT || key === IRREGULAR || index - start > LONGEST_WALK) return undefined;
    index += typeof text === 'string' ? 1 : unitLength(unit);
    unit = unitAt(text, index);
    if (normalizes && index !== textEnd && (unit >= UNIT_LIMIT || table.joins(key, unit))) {
      return undefined;
    }
    state = trie.child(state, key);
    const endsHere = trie.isKey(state) && isEdge(matcher, text, index);
    if (endsHere === undefined) return undefined;
    if (endsHere) {
      found = state;
      end = index;
    }
  } while (state !== ROOT && index !== textEnd && trie.hasChild(state));
  const isMatch = found !== ROOT && isEdge(matcher, text, start);
  return isMatch && matcher.matchOf(start, end, trie.outputs[found]);
}
