import type { Match } from '../search/match.ts';
import { checkBoolean, checkObject, checkString } from '../strings/arguments.ts';
import type { Cells } from './cells.ts';
import { searchKey } from './characters.ts';
import { forEachInitials } from './initials.ts';
import type { Phrase } from './phrase.ts';
import { parseQuery, type Word } from './query.ts';
import { INSIDE, type Place, type PlaceVisitor } from './rules.ts';
import { Speller } from './spelling.ts';
import { Typos } from './typos.ts';

/** The options of `highlightRanges`. */
export interface HighlightOptions {
  /** Also marks a word that the query has with typos. Pass what the index was given. */
  typos?: boolean | undefined;
}

/** Takes the cells of the first and the last letter of what is to be marked. */
type Marker = (start: number, last: number) => void;

/** Marks the places with the lowest grade, and says whether there are any. It keeps none of them. */
function markBest(
  find: (visit: PlaceVisitor) => void,
  gradeOf: (place: Place) => number,
  mark: Marker,
): boolean {
  let best = Number.POSITIVE_INFINITY;
  find((place) => {
    best = Math.min(best, gradeOf(place));
  });
  if (best === Number.POSITIVE_INFINITY) return false;
  find((place) => gradeOf(place) === best && mark(place.start, place.last));
  return true;
}

/** Marks a word in the first of the ways that finds it. */
function markWord(word: Word, phrase: Phrase, cells: Cells, mark: Marker): void {
  const { patterns, parts, mayBeInitials, edits } = word;
  const asTyped = (visit: PlaceVisitor): void => {
    for (const pattern of patterns) pattern.forEachPlace(cells, 0, phrase, false, visit);
  };
  if (markBest(asTyped, ({ fit }) => Number(fit === INSIDE), mark)) return;

  let isFound = false;
  // Any part is marked, since another field may have the rest.
  for (const from of parts?.pieces.keys() ?? []) {
    parts?.forEachPart(from, cells, 0, ({ start, last }) => mark(start, last));
  }
  if (mayBeInitials) {
    forEachInitials(patterns[0].letters, cells, 0, (_, initials) => {
      for (const at of initials) mark(at, at);
      isFound = true;
    });
  }
  if (isFound || edits === 0) return;
  const withTypos = (visit: PlaceVisitor): void => {
    for (const { letters } of patterns) new Typos(letters, edits).forEachPlace(cells, 0, 0, visit);
  };
  markBest(withTypos, ({ likeness }) => likeness, mark);
}

/**
 * Where the words of `query` are found in `text`: in order, apart from each other, and on whole
 * characters. A word that starts a word of the text is marked only where it does.
 *
 * @example
 * highlightRanges('Anna Hannah', 'an'); // [{ start: 0, end: 2 }]
 */
export function highlightRanges(
  text: string,
  query: string,
  options: HighlightOptions = {},
): Match[] {
  checkString(text, 'text');
  checkObject(options, 'options');
  const { typos = false } = options;
  checkBoolean(typos, 'options.typos');
  const { words, phrase } = parseQuery(query, typos);
  const speller = new Speller(text.length + 2, true);
  speller.spell(text, 0);
  speller.close();
  const origins = speller.origins as Int32Array;
  // How far the marks that start at each offset reach.
  const ends = new Int32Array(text.length);
  for (const word of words) {
    markWord(word, phrase, speller.cells, (start, last) => {
      ends[origins[2 * start]] = Math.max(ends[origins[2 * start]], origins[2 * last + 1]);
    });
  }
  const ranges: Match[] = [];
  ends.forEach((end, start) => {
    if (end === 0) return;
    const open = ranges.at(-1);
    // An invisible character does not end a range.
    if (open === undefined || (start > open.end && searchKey(text.slice(open.end, start)) !== '')) {
      ranges.push({ start, end });
    } else {
      open.end = Math.max(open.end, end);
    }
  });
  return ranges;
}
