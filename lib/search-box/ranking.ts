// What makes a hit good. A row costs what each word of the query costs at its place, and what it costs
// that the places lie as they do. The cheapest row comes first, and the list's own order breaks ties.
//
// The best hit is a text that equals the query. Next come the texts that start with it, then those that
// have its words whole, in order and side by side. Less of a word costs more: its start, its initials,
// its inside. What has to be forgiven costs more again, and a word that is not there at all costs most.
//
// No other file has a cost. A search gets its bounds by asking this one about the best facts that a
// group of rows could have, so a better fact must never cost more.

import type { Query, Term } from './query.ts';
import type { Cells } from './text/cells.ts';
import { equals, follows, wordsLeftOver } from './ways/phrase.ts';
import { CAPITAL, LACKS_MARKS, NOTHING, type Place, TEXT } from './ways/place.ts';
import { LONGEST_SHORT } from './ways/typos.ts';

// How the query lies in a text.
const OTHER_PUNCTUATION = 1;
const SPACES_LEFT_OUT = 2;
const TEXT_GOES_ON = 4;
const STARTS_LATE = 8;
const APART = 14;
// For each field before the text's own. From the fourth on, one is nearly as good as the next.
const FIELD = 16;
// How a word lies in the words of a text.
const RUNS_ON = 20;
const PART_OF_A_WORD = 60;
const INITIALS = 100;
const INSIDE = 140;
const IN_PARTS = 160;
// For the marks that were typed, for more, and for fewer.
const MARKS = [0, 200, 400];
// What is forgiven.
const EDITS = [0, 300, 500];
const OTHER_FORM = 305;
const MISSED_LETTER = 10;
const UNLIKELY_SLIP = 25;
const TYPO_RUNS_ON = 40;
const UNFINISHED_TYPO = 70;
// For a word that is dropped: more if it is rare or long, and if the text has other words instead.
const DROPPED_WORD = 300;
const RARE_WORD = 320;
const DROPPED_LETTER = 3;
const WORDS_LEFT_OVER = [0, 135, 150, 165, 180, 195, 210];

/** No row costs less that has anything forgiven. */
export const LEAST_FORGIVEN = EDITS[1];
/** Under `'auto'`, a forgiven hit may cost this much more than the best hit. */
export const AS_LIKELY = 115;
export const UNMARKED = MARKS[LACKS_MARKS];
/** A word that this many rows have is as common as can be. */
export const COMMON = 255;
/** For each word that is dropped, this many letters must be found for sure, or else a whole text. */
const SURE_LETTERS = 4;

/** Under `'auto'`, no forgiven hit may cost more: random letters come this near to much of a list. */
export function mostLikely({ terms }: Query): number {
  const marked = terms.filter(({ word }) => word.marks.length > 0);
  return terms.length * (EDITS[2] + UNFINISHED_TYPO + UNLIKELY_SLIP) + marked.length * UNMARKED;
}

/** For how unlike the typed word a place is. Highlighting marks the places for which it is least. */
export function costOfLikeness(place: Place): number {
  const { way, starts, ends, runsOn } = place;
  if (way === 'letters') return starts === NOTHING ? INSIDE : 0;
  if (way === 'parts') return IN_PARTS;
  if (way === 'initials') return INITIALS;
  if (way === 'ending') return OTHER_FORM;
  if (way === 'across') return ends === NOTHING ? PART_OF_A_WORD : 0;
  // People seldom get the first letter wrong, and swap, drop or double more letters than they make up.
  const slips = Number(place.hasOtherInitial) + Number(place.hasStrayLetter);
  const doubt = slips * UNLIKELY_SLIP + (place.hasUntypedLetter ? MISSED_LETTER : 0);
  const fit = (ends === NOTHING ? UNFINISHED_TYPO : 0) + (runsOn ? TYPO_RUNS_ON : 0);
  return EDITS[place.edits] + doubt + fit;
}

/** For how the typed letters lie in the words of the text. */
function costOfFit({ way, starts, ends, runsOn }: Place, { word, position, isOpen }: Term): number {
  if (way === 'across') return word.isCjk ? 0 : LEAST_FORGIVEN;
  if (way !== 'letters' || starts === NOTHING) return 0;
  if (runsOn && starts === TEXT && ends === TEXT) return SPACES_LEFT_OUT;
  // Finishing a word must not bury a hit, so `python` is as good in `python3` as in `python tools`.
  const mayGoOn = isOpen && !runsOn && (starts === TEXT || position > 0);
  const isPart = starts === CAPITAL || (ends === NOTHING && !mayGoOn);
  return (isPart ? PART_OF_A_WORD : 0) + (runsOn ? RUNS_ON : 0);
}

/** For all but its marks, of which an index knows nothing. */
export function costUnmarked(place: Place, term: Term): number {
  const { way, field, starts, ends } = place;
  const cost = costOfLikeness(place) + costOfFit(place, term) + FIELD * Math.min(field, 3) + field;
  if (way === 'parts') return cost;
  const isLate = term.position === 0 && starts !== TEXT;
  const goesOn = term.isLast && (ends !== TEXT || isLate);
  return cost + (isLate ? STARTS_LATE : 0) + (goesOn ? TEXT_GOES_ON : 0);
}

/** A place with other letters than were typed, or none, cannot have the marks that were. */
export function costOfMarks({ word }: Term, place?: Place): number {
  const hasLetters = place?.way === 'letters' || place?.way === 'parts' || place?.way === 'across';
  return hasLetters ? MARKS[place.marks] : word.marks.length > 0 ? UNMARKED : 0;
}

export function costOfPlace(place: Place, term: Term): number {
  return costUnmarked(place, term) + costOfMarks(term, place);
}

/** For a word that is not found, and that `count` rows of the list have. Its marks are extra. */
export function costOfDropping({ word }: Term, count: number): number {
  const rarity = 1 - Math.log(1 + count) / Math.log(1 + COMMON);
  const letters = Math.min(word.letters.length, 10);
  return DROPPED_WORD + Math.round(RARE_WORD * rarity) + DROPPED_LETTER * letters;
}

/** The places that a row has of a term. */
export interface Finding {
  readonly term: Term;
  readonly places: readonly Place[];
}

/** One place of each term so far. It is unbroken if each follows the one before it. */
interface Chain {
  readonly places: readonly Place[];
  readonly cost: number;
  readonly isUnbroken: boolean;
}

const cheaper = (a: Chain, b: Chain): Chain => (b.cost < a.cost ? b : a);

function cheapestChain(findings: readonly Finding[], cells: Cells): Chain {
  let chains: Chain[] = [{ places: [], cost: 0, isUnbroken: true }];
  findings.forEach(({ term, places }, at) => {
    const isNext = at > 0 && findings[at - 1].term.position + 1 === term.position;
    const extend = (chain: Chain, place: Place): Chain => {
      const isApart = isNext && !follows(chain.places[at - 1], place, cells);
      const cost = chain.cost + costOfPlace(place, term) + (isApart ? APART : 0);
      return { places: [...chain.places, place], cost, isUnbroken: chain.isUnbroken && !isApart };
    };
    chains = places.map((place) => chains.map((chain) => extend(chain, place)).reduce(cheaper));
  });
  return chains.reduce(cheaper);
}

/** How many letters of a word are found for sure at this place, and not just by chance. */
export function sureLetters({ way, starts, ends, edits }: Place, { word }: Term): number {
  const { length } = word.letters;
  if (way === 'typo') return edits === 1 && ends !== NOTHING && length >= 6 ? length : 0;
  if (word.isCjk) return SURE_LETTERS;
  if (way === 'initials' || starts === NOTHING) return 0;
  return length >= SURE_LETTERS || (way === 'letters' && ends !== NOTHING) ? length : 0;
}

/** Whether words with so many sure letters make up for those that are dropped. Words like `de` do not. */
export function canDoWithout(sure: readonly number[], dropped: number): boolean {
  return sure.reduce((sum, count) => sum + (count > 2 ? count : 0), 0) >= SURE_LETTERS * dropped;
}

/**
 * What a row costs, besides the words that are dropped, or nothing if it is no hit. `findings` has the
 * other words, in the query's order.
 */
export function costOfRow(findings: Finding[], query: Query, cells: Cells): number | undefined {
  const { places, cost, isUnbroken } = cheapestChain(findings, cells);
  const [first, last] = [places[0], places[places.length - 1]];
  const dropped = query.terms.length - findings.length;
  if (dropped > 0) {
    const leftOver = wordsLeftOver(places, cells, WORDS_LEFT_OVER.length - 1);
    const sure = places.map((place, at) => sureLetters(place, findings[at].term));
    const isWholeText = leftOver === 0 && !sure.includes(0);
    if (!isWholeText && !canDoWithout(sure, dropped)) return;
    return cost + WORDS_LEFT_OVER[leftOver];
  }
  const isShort = (at: number): boolean => findings[at].term.word.letters.length <= LONGEST_SHORT;
  if (places.every(({ way }, at) => way === 'typo' && isShort(at))) return;

  const isTyped = last.way === 'letters';
  if (isUnbroken && first.starts === TEXT) {
    if (!isTyped || last.ends !== TEXT) return cost;
    const isEqual = query.spellings.some((typed) => equals(typed, cells, first.text));
    return cost + (isEqual ? 0 : OTHER_PUNCTUATION);
  }
  // A later word may go on only in a text that starts with the query.
  const isPart = isTyped && last !== first && last.ends === NOTHING && last.starts !== NOTHING;
  const goesOn = !isUnbroken && wordsLeftOver(places, cells, 1) > 0;
  const { isOpen } = findings[findings.length - 1].term;
  return cost + (isPart && isOpen ? PART_OF_A_WORD : 0) + (goesOn ? TEXT_GOES_ON : 0);
}
