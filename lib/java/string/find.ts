// Substring search by code unit, in time that is linear in text and needle.

/** The engine's search may take this many steps for each unit of the text. */
const ANCHOR_LENGTH = 32;

/** A text or needle as a search meets it: the unit that comes after `count` others. */
type Units = (count: number) => number;

function forward(text: string): Units {
  return (count) => text.charCodeAt(count);
}

function backward(text: string): Units {
  return (count) => text.charCodeAt(text.length - 1 - count);
}

/**
 * Knuth-Morris-Pratt. Returns how many units of the text come before the first match, or -1.
 * Whenever nothing is matched, `skip` gives the next place where a match may begin, or -1.
 */
function scan(text: Units, needle: Units, length: number, skip: (at: number) => number): number {
  let at = skip(0);
  if (at < 0) return -1;

  const borders = new Int32Array(length + 1);
  const extend = (matched: number, unit: number): number => {
    let kept = matched;
    while (kept > 0 && needle(kept) !== unit) kept = borders[kept];
    return needle(kept) === unit ? kept + 1 : 0;
  };
  for (let count = 1; count < length; count++) {
    borders[count + 1] = extend(borders[count], needle(count));
  }

  // Past the end of the text there is only NaN, which matches nothing and so leads to `skip`.
  for (let matched = 0; at >= 0; ) {
    matched = extend(matched, text(at++));
    if (matched === length) return at - length;
    if (matched === 0) at = skip(at);
  }
  return -1;
}

/** `text.indexOf(needle)`. */
export function findFirst(text: string, needle: string): number {
  if (needle.length <= ANCHOR_LENGTH) return text.indexOf(needle);
  const anchor = needle.slice(0, ANCHOR_LENGTH);
  return scan(forward(text), forward(needle), needle.length, (at) => text.indexOf(anchor, at));
}

/** `text.lastIndexOf(needle)`. */
export function findLast(text: string, needle: string): number {
  if (needle.length <= ANCHOR_LENGTH) return text.lastIndexOf(needle);
  const anchor = needle.slice(-ANCHOR_LENGTH);
  const last = text.length - ANCHOR_LENGTH;
  const fromEnd = scan(backward(text), backward(needle), needle.length, (at) => {
    const index = at > last ? -1 : text.lastIndexOf(anchor, last - at);
    return index < 0 ? -1 : last - index;
  });
  return fromEnd < 0 ? -1 : text.length - fromEnd - needle.length;
}
