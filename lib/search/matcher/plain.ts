// The usual match has one plain unit for each unit of its key. A walk down the trie finds it, in
// UTF-8 too, at a fraction of the cost of the automaton.

import { IRREGULAR } from '../../keys/table.ts';
import { decodeAt, unitLength } from '../../strings/utf8.ts';
import type { Match, Text } from '../match.ts';
import type { Matcher } from './matcher.ts';
import { ROOT } from './trie.ts';

/** The next walk may read the same text again, which without a limit would take quadratic time. */
const LONGEST_WALK = 64;

/** It takes no unit from here on, which leaves out pairs, malformed bytes and the end of the text. */
const UNIT_LIMIT = 0xd800;

function unitAt(text: Text, index: number): number {
  if (index === text.length) return UNIT_LIMIT;
  return typeof text === 'string' ? text.charCodeAt(index) : decodeAt(text, index);
}

/**
 * The longest match at `start`, where a character starts. It is undefined if there is none, and
 * wherever only the automaton can tell. Unless `isLast`, more text may follow.
 */
export function plainMatchAt(
  matcher: Matcher,
  text: Text,
  start: number,
  isLast: boolean,
): Match | undefined {
  const { table, trie, rules } = matcher;
  if (rules.words !== undefined) return undefined;
  const { units, normalizes } = table;
  const textEnd = isLast ? text.length : -1;
  let found = ROOT;
  let end = start;
  let state = ROOT;
  for (let index = start, unit = unitAt(text, start); index !== textEnd && trie.hasChild(state); ) {
    const key = units[unit];
    if (unit >= UNIT_LIMIT || key === IRREGULAR || index - start > LONGEST_WALK) return undefined;
    index += typeof text === 'string' ? 1 : unitLength(unit);
    unit = unitAt(text, index);
    if (normalizes && index !== textEnd && (unit >= UNIT_LIMIT || table.joins(key, unit))) {
      return undefined;
    }
    state = trie.child(state, key);
    if (state === ROOT) break;
    if (trie.isKey(state)) {
      found = state;
      end = index;
    }
  }
  return found === ROOT ? undefined : matcher.matchOf(start, end, trie.outputs[found]);
}
