// The rule for words in the text as it stands. Under `literal: true` no escape is undone, and a few
// common ones have to part words all the same. Programs rely on exactly these, so the list is closed:
// any other escape is for `escapes/kinds.ts`.

import { wordRule } from './words.ts';

/** A terminal's control sequence starts with ESC and a bracket, and JSON spells the ESC out. */
const SEQUENCE_STARTS = ['\x1b[', '\\u001b['];
const PARAMETER_UNITS = '0123456789;:?';
const LONGEST_PARAMETERS = 56;

/** Whether the letter at `index` ends a terminal's colour code, or `\n`, `\r` or `\t` as JSON has them. */
function endsEscape(text: string, index: number): boolean {
  if (text[index - 1] === '\\') return 'nrt'.includes(text[index]);
  const floor = Math.max(0, index - LONGEST_PARAMETERS);
  let start = index;
  while (start > floor && PARAMETER_UNITS.includes(text[start - 1])) start--;
  return text[index] <= 'z' && SEQUENCE_STARTS.some((opening) => text.endsWith(opening, start));
}

export const LITERAL_WORDS = wordRule(endsEscape, LONGEST_PARAMETERS + 8);
