// Trailing spaces. Under PAD SPACE they make no difference, but that is not all: the end of a text
// counts as spaces, so 'a\t' comes before 'a'.

import { forgetLastMatch } from '../../host/patterns.ts';

/** The space is its own weight in every table. */
export const SPACE = 0x20;

const BELOW_SPACE = /[^ -\uffff]/;

export function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (end > 0 && text.charCodeAt(end - 1) === SPACE) end--;
  return text.slice(0, end);
}

/**
 * Gives the end of a key its place among spaces: after those that lead to a lower weight, and
 * before those that lead to a higher one. The longer a run of the first kind, the later it comes.
 */
function withPadding(key: string): string {
  const marked = key.replace(/ +/g, (spaces, start: number) =>
    key.charCodeAt(start + spaces.length) < SPACE ? ' \0'.repeat(spaces.length) : spaces,
  );
  return `${marked} \x01`;
}

/** Strings that sort as `keys`, which have no trailing spaces, would if they were padded. */
export function paddedForSorting(keys: readonly string[]): readonly string[] {
  if (!keys.some((key) => BELOW_SPACE.test(key))) return keys;
  const padded = keys.map(withPadding);
  forgetLastMatch();
  return padded;
}
