// A word may be typed in another form than the item has. Typos cover a letter or two in any language.
// These English endings differ by more, or come on words that are too short for that.

import { forgetLastMatch } from '../../host/patterns.ts';

const ENDINGS: readonly (readonly [typed: RegExp, plain: string])[] = [
  [/(?<=[hosxz])es$|(?<!e)(ed|ing)$/, ''],
  [/s$/, ''],
  [/ie[ds]$/, 'y'],
  [/ves$/, 'f'],
  [/ing$/, 'e'],
];

/** What a word would be without its ending, in three letters or more: `boxe` and `box` for `boxes`. */
export function stemsOf(letters: readonly number[]): number[][] {
  const word = String.fromCodePoint(...letters);
  const stems = new Set(ENDINGS.map(([typed, plain]) => word.replace(typed, plain)));
  forgetLastMatch();
  return [...stems]
    .filter((stem) => stem !== word && stem.length >= 3)
    .map((stem) => Array.from(stem, (letter) => letter.codePointAt(0) as number));
}
