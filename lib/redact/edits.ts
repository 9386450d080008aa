import type { Match, Text } from '../search/match.ts';
import { Replacer } from '../search/texts/replacer.ts';
import type { Decoded } from './decoded.ts';

/** A part of a string, and what takes its place. */
export interface Edit extends Match {
  text: string;
}

/** `text` with the edits of its decoded form made. They are in order, and none overlaps another. */
export function edited(text: Text, decoded: Decoded, edits: readonly Edit[]): Text {
  let count = 0;
  const next = (): Match | undefined => {
    const edit = edits.at(count++);
    return edit && { start: decoded.offsetOf(edit.start), end: decoded.offsetOf(edit.end) };
  };
  const replacer = new Replacer(() => edits[count - 1].text, text);
  replacer.add(text, 0, { next, settled: text.length });
  return replacer.take();
}
