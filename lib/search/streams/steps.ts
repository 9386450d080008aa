// The core of a stream, which is synchronous: take a chunk, and give what is settled.

import { isLead } from '../../strings/utf16.ts';
import { type Match, type Select, shift, type Text } from '../match.ts';
import { type Replacement, Replacer } from '../texts/replacer.ts';
import type { Windows } from './windows.ts';

/**
 * Takes the next chunk, or with `isLast` the end of the stream. If it ends in an error, it has first
 * given what was settled before that, so where the chunks are cut makes no difference.
 */
export type Step<Result> = (chunk: unknown, isLast: boolean) => Iterable<Result>;

export function findStep(windows: Windows): Step<Match> {
  return function* (chunk, isLast) {
    const window = windows.open(chunk, isLast);
    if (window === undefined) return;
    const [text, offset, matches] = window;
    for (let match = matches.next(); match !== undefined; match = matches.next()) {
      yield shift(match, offset);
    }
    windows.close(text, matches.settled);
  };
}

/** It gives one chunk at most, and no empty one. */
export function replaceStep(
  windows: Windows,
  replacement: Replacement,
  select?: Select,
): Step<Text> {
  let replacer: Replacer | undefined;
  // A lead surrogate at the end of a result may find its trail at the start of the next.
  let lead = '';
  return function* (chunk, isLast) {
    const window = windows.open(chunk, isLast);
    if (window === undefined) return;
    const [text, offset, found] = window;
    const matches = select?.(found) ?? found;
    replacer ??= new Replacer(replacement, windows.nothing);
    try {
      replacer.add(text, offset, matches);
      windows.close(text, matches.settled);
    } finally {
      let result = replacer.take();
      if (typeof result === 'string') {
        const all = lead + result;
        lead = !isLast && isLead(all.charCodeAt(all.length - 1)) ? all.slice(-1) : '';
        result = all.slice(0, all.length - lead.length);
      }
      if (result.length > 0) yield result;
    }
  };
}
