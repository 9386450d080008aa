// Under 'search', a code point is blank if its key is empty or one space. Padding puts millions of
// them in a row, and the definition takes a quarter of a microsecond for each.

import { StringBuilder } from '../strings/string-builder.ts';
import { codePointAt, LAST_CODE_POINT, unitAt, unitCount } from '../strings/utf16.ts';

/** Knows which code points are blank. */
interface Blanks {
  /** Only the search key has any. */
  readonly isSearch: boolean;
  isBlank(codePoint: number): boolean;
}

/** For each code point, the number of the last run of blanks that had it. */
let lastRuns: Float64Array | undefined;
let runCount = 0;

/**
 * A text with the same key, in which no blank stands twice in one run of them. The first of each
 * must stay, since it may be the breve of a й, or keep one from its и.
 */
export function withoutRepeatedBlanks(text: string, table: Blanks): string {
  if (!table.isSearch) return text;
  lastRuns ??= new Float64Array(LAST_CODE_POINT + 1);
  const runs = lastRuns;
  const result = new StringBuilder();
  let run = ++runCount;
  let copied = 0;
  for (let index = 0, { length } = text; index < length; ) {
    const codePoint = codePointAt(text, index);
    let end = index + unitCount(codePoint);
    if (runs[codePoint] === run) {
      if (copied < index) result.append(text.slice(copied, index));
      while (end < length && runs[unitAt(text, end)] === run) end++;
      copied = end;
    } else if (table.isBlank(codePoint)) {
      runs[codePoint] = run;
    } else {
      run = ++runCount;
    }
    index = end;
  }
  return result.toString() + text.slice(copied);
}
