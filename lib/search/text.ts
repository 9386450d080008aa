// Runs a prepared search over a whole text, of either kind.

import { wrongType } from '../arguments.ts';
import { type Match, resolveRange, type SearchRange, shift, type Text } from './match.ts';
import { firstMatch } from './matchers/matcher.ts';
import { type Search, WHOLE_WORD } from './search.ts';
import { StringMatches } from './string-matches.ts';
import { matchesInBytes } from './windows/bytes.ts';
import { checkAttached, contextAfterBytes, contextBeforeBytes, isBytes } from './windows/utf8.ts';
import { WordEdges } from './words.ts';

function checkText(text: Text): void {
  if (typeof text === 'string') return;
  if (!isBytes(text)) throw wrongType('text', 'a string or a Uint8Array', text);
  checkAttached(text, 'text');
}

export function wordsFor(search: Search, text: string, offset: number): WordEdges | undefined {
  return search.flags & WHOLE_WORD ? new WordEdges(text, offset) : undefined;
}

function* matchesInRange(
  search: Search,
  bytes: Uint8Array,
  from: number,
  to: number,
): Generator<Match> {
  const wholeWord = search.flags & WHOLE_WORD;
  yield* matchesInBytes(search, bytes.subarray(from, to), {
    offset: from,
    isLast: true,
    before: wholeWord ? contextBeforeBytes(bytes, 0, from) : '',
    after: wholeWord ? contextAfterBytes(bytes, to) : '',
  });
}

export function findAllIn(
  search: Search,
  text: Text,
  range?: SearchRange,
): IterableIterator<Match> {
  checkText(text);
  const [from, to] = resolveRange(range, text.length);
  return typeof text === 'string'
    ? new StringMatches(search.matcher, text.slice(from, to), from, wordsFor(search, text, from))
    : matchesInRange(search, text, from, to);
}

function findInRange(search: Search, text: Text, range?: SearchRange): Match | undefined {
  checkText(text);
  const [from, to] = resolveRange(range, text.length);
  if (typeof text !== 'string') return matchesInRange(search, text, from, to).next().value;
  const match = firstMatch(search.matcher, text.slice(from, to), 0, wordsFor(search, text, from));
  return match && shift(match, from);
}

export function findIn(search: Search, text: Text, range?: SearchRange): Match | undefined {
  return typeof text === 'string' && range === undefined
    ? firstMatch(search.matcher, text, 0, wordsFor(search, text, 0))
    : findInRange(search, text, range);
}
