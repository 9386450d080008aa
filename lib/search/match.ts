import { checkInteger, checkObject } from '../arguments.ts';

/** Where a match lies, as UTF-16 offsets into the original text. `end` is not part of it. */
export interface Match {
  start: number;
  end: number;
}

/** The part of a text to search, as `text.slice(from, to)`. Offsets still refer to the whole. */
export interface SearchRange {
  from?: number | undefined;
  to?: number | undefined;
}

/** Checks `range`, and returns the part of `text` that it names with that part's offset. */
export function sliceRange(
  text: string,
  range: SearchRange | undefined,
): [part: string, offset: number] {
  if (range === undefined) return [text, 0];
  checkObject(range, 'options');
  const { from = 0, to = text.length } = range;
  checkInteger(from, 'options.from', 0, text.length);
  checkInteger(to, 'options.to', from, text.length);
  return [text.slice(from, to), from];
}
