import type { Match } from '../search/match.ts';
import { checkObject, checkString } from '../strings/arguments.ts';
import { checkTypos, parseQuery, type Term } from './query.ts';
import { costOfLikeness } from './ranking.ts';
import type { Cells } from './text/cells.ts';
import { searchKey } from './text/characters.ts';
import { Speller } from './text/spelling.ts';
import { type Place, type PlaceVisitor, TEXT, type Way } from './ways/place.ts';

/** The options of `highlightRanges`. */
export interface HighlightOptions {
  /** Also marks the words that are forgiven. Pass what the index was given. */
  typos?: boolean | 'auto' | undefined;
}

/** Takes the cells of the first and the last letter of what is to be marked. */
type Marker = (start: number, last: number) => void;

/** Marks the likest places, and gives their way. It keeps none of them, as there can be millions. */
function markBest(find: (visit: PlaceVisitor) => void, mark: Marker): Way | undefined {
  let least = Number.POSITIVE_INFINITY;
  let way: Way | undefined;
  find((place) => {
    if (costOfLikeness(place) < least) [least, way] = [costOfLikeness(place), place.way];
  });
  if (way === undefined) return;
  find((place, initials) => {
    if (costOfLikeness(place) > least) return;
    if (initials === undefined) mark(place.start, place.last);
    else for (const at of initials) mark(at, at);
  });
  return way;
}

function markTerm({ word, isRepeat }: Term, cells: Cells, mark: Marker): void {
  if (isRepeat) return;
  const typed = markBest((visit) => word.forEachAsTyped(cells, 0, visit), mark);
  if (typed === 'letters') return;
  // Any part is marked, and either half of a full name, since another field may have the rest.
  const markPart = ({ start, last }: Place): void => mark(start, last);
  for (const from of word.parts?.pieces.keys() ?? []) {
    word.parts?.forEachPart(from, cells, 0, markPart);
    word.parts?.forEachHalf(from, cells, 0, markPart);
  }
  if (typed ?? markBest((visit) => word.forEachNear(cells, 0, visit), mark)) return;
  for (const from of word.halves?.pieces.keys() ?? []) {
    word.halves?.forEachHalf(from, cells, 0, (half, to) => {
      // Too many texts start with the last letter or two of any word.
      const isTail = to === word.letters.length && (half.ends === TEXT || to - from > 2);
      if (from === 0 || isTail) markPart(half);
    });
  }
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
  checkTypos(typos);
  const { terms } = parseQuery(query, typos);
  const speller = new Speller(text.length + 2, true);
  speller.spell(text, 0);
  speller.close();
  const origins = speller.origins as Int32Array;
  // How far the marks that start at each offset reach.
  const ends = new Int32Array(text.length);
  for (const term of terms) {
    markTerm(term, speller.cells, (start, last) => {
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
