import { withWholeWord } from './leads.ts';
import { rowsOfBlock } from './list/row-set.ts';
import type { Rows } from './list/rows.ts';
import type { Query, Term } from './query.ts';
import type { Entry } from './queue.ts';
import * as ranking from './ranking.ts';
import { hasSigns } from './ways/phrase.ts';
import { AS_TYPED, NOTHING, type Place, type PlaceVisitor, WORD } from './ways/place.ts';

/** A word with typos takes four times as long to find, so a hit may have only this many. */
const MOST_FORGIVEN = 3;
/** Each place of a word is tried with each of the next word, so only the cheapest of its first few are kept. */
const MOST_KEPT = 4;
const MOST_SEEN = 256;

/** Reads rows for one search: it finds the words of the query in each, and has the row priced. */
export class Reader {
  readonly #list: Rows<unknown>;
  readonly #query: Query;
  readonly #dropCosts: number[] = [];

  constructor(list: Rows<unknown>, query: Query) {
    this.#list = list;
    this.#query = query;
  }

  read(row: number, forgives: boolean): Entry | undefined {
    const { terms, signs, mostDropped } = this.#query;
    const { cells } = this.#list;
    if (terms.length === 0) {
      const cost = hasSigns(signs, cells, this.#list.startOf(row)) ? 0 : ranking.UNMARKED;
      return { row, cost, isForgiven: false };
    }
    const findings: ranking.Finding[] = [];
    const dropped: Term[] = [];
    let forgiven = 0;
    for (const term of terms) {
      let places = this.#find(term, row, 'as typed');
      if (places.length === 0 && !forgives) return;
      if (places.length === 0 && (forgiven < MOST_FORGIVEN || term.isRepeat)) {
        places = this.#find(term, row, 'forgiven');
        if (places.length > 0 && !term.isRepeat) forgiven++;
      }
      if (places.length > 0) findings.push({ term, places });
      else if (dropped.push(term) > mostDropped) return;
    }
    if (findings.length > 1) findings.sort((a, b) => a.term.position - b.term.position);
    let cost = ranking.costOfRow(findings, this.#query, cells);
    if (cost === undefined) return;
    for (const term of dropped) cost += this.dropCostOf(term) + ranking.costOfMarks(term);
    return { row, cost, isForgiven: forgiven + dropped.length > 0 };
  }

  dropCostOf(term: Term): number {
    this.#dropCosts[term.position] ??= ranking.costOfDropping(term, this.#countRowsWith(term));
    return this.#dropCosts[term.position];
  }

  /** The rows that have the term as a whole word. They are read, since an index keeps what has changed. */
  #countRowsWith(term: Term): number {
    const likely = withWholeWord(this.#list, [term.word.letters], WORD)(this.#list.live);
    const isWhole = ({ way, starts, ends }: Place): boolean =>
      way === 'letters' && starts !== NOTHING && ends !== NOTHING;
    let count = 0;
    for (let at = 0; at < likely.length && count < ranking.COMMON; at += 2) {
      const rows = rowsOfBlock(likely, at);
      count += rows.filter((row) => this.#find(term, row, 'as typed').some(isWhole)).length;
    }
    return Math.min(count, ranking.COMMON);
  }

  #find(term: Term, row: number, how: 'as typed' | 'forgiven'): Place[] {
    const { word } = term;
    const [cells, start] = [this.#list.cells, this.#list.startOf(row)];
    const places: Place[] = [];
    const keep = keeperOf(places, term);
    if (how === 'forgiven') {
      word.forEachNear(cells, start, keep);
      if (this.#list.grams.lastField > 0) word.halves?.forEachAcross(cells, start, keep);
      return places;
    }
    word.forEachAsTyped(cells, start, keep);
    word.parts?.forEachAcross(cells, start, keep);
    if (word.parts === undefined || places.some(({ marks }) => marks === AS_TYPED)) return places;
    const inParts = word.parts.find(cells, start, (part) => ranking.costOfPlace(part, term));
    return places.concat(inParts ?? []);
  }
}

/** Keeps the cheapest places in `places`. Once that is full, it is in the order of their costs. */
function keeperOf(places: Place[], term: Term): PlaceVisitor {
  const costOf = (place: Place): number => ranking.costOfPlace(place, term);
  let seen = 0;
  return (place) => {
    if (seen < MOST_KEPT || costOf(place) < costOf(places[MOST_KEPT - 1])) {
      places[Math.min(seen, MOST_KEPT - 1)] = place;
      if (places.length === MOST_KEPT) places.sort((a, b) => costOf(a) - costOf(b));
    }
    return ++seen >= MOST_SEEN;
  };
}
