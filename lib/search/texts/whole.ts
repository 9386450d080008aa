// Runs a matcher over a whole text, of either kind.

import { checkSecretText, decode } from '../../strings/utf8.ts';
import {
  type Cursor,
  type Match,
  resolveRange,
  type SearchRange,
  shift,
  type Text,
} from '../match.ts';
import type { Matcher } from '../matcher/matcher.ts';
import { Scan, scanPiece } from '../matcher/scan.ts';
import { ByteScan } from './bytes.ts';
import { Matches } from './matches.ts';
import { checkReplacement, Replacer } from './replacer.ts';

/**
 * How far beyond a range its words are looked at. With no limit, a loop over ranges would take
 * quadratic time in a run of the marks and format characters that a word goes on across.
 */
const MOST_CONTEXT = 256;

/** The matches from `from` to `to`, with offsets that count from `from`. */
function scanRange(matcher: Matcher, text: Text, from: number, to: number): Cursor {
  const { words } = matcher.rules;
  const first = words === undefined ? from : Math.max(0, from - MOST_CONTEXT);
  const last = words === undefined ? to : to + MOST_CONTEXT;
  if (typeof text === 'string') {
    const edges = words?.edgesOf(text.slice(first, last), from - first);
    return scanPiece(matcher, { text: text.slice(from, to), isLast: true, words: edges });
  }
  const around = { isLast: true, before: decode(text, first, from), after: decode(text, to, last) };
  return new ByteScan(matcher, text.subarray(from, to), around, from);
}

/** The matches in all of `text`, or undefined if the filter has ruled it out, as it does most rows. */
function scanString(matcher: Matcher, text: string): Cursor | undefined {
  if (matcher.onlyKey === '') return scanRange(matcher, text, 0, text.length);
  const filter = matcher.filters.forString(text.length);
  const start = filter.next(text, 0);
  if (start === text.length) return undefined;
  const words = matcher.rules.words?.edgesOf(text, 0);
  return new Scan(matcher, { text, isLast: true, words }, filter, start, filter.end);
}

export function findAllIn(
  matcher: Matcher,
  text: Text,
  range?: SearchRange,
): IterableIterator<Match> {
  checkSecretText(text, 'text');
  const [from, to] = resolveRange(range, text.length);
  return new Matches(scanRange(matcher, text, from, to), from);
}

function findInRange(matcher: Matcher, text: Text, range?: SearchRange): Match | undefined {
  checkSecretText(text, 'text');
  const [from, to] = resolveRange(range, text.length);
  const match = scanRange(matcher, text, from, to).next();
  return match && shift(match, from);
}

export function findIn(matcher: Matcher, text: Text, range?: SearchRange): Match | undefined {
  return typeof text === 'string' && range === undefined
    ? scanString(matcher, text)?.next()
    : findInRange(matcher, text, range);
}

export function replaceAllIn(matcher: Matcher, text: Text, replacement: unknown): Text {
  checkReplacement(replacement);
  checkSecretText(text, 'text');
  const matches =
    typeof text === 'string' ? scanString(matcher, text) : scanRange(matcher, text, 0, text.length);
  if (matches === undefined) return text;
  const replacer = new Replacer(replacement, text);
  replacer.add(text, 0, matches);
  return replacer.take();
}
