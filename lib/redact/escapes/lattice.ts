// A text with all the ways to read it. An escape is a fact about the position where it starts, whatever
// comes before, and any one may be undone or left. So a term is found even if a `%` before it has fused
// with its start, or if it looks escaped itself, and a search can begin anywhere.

import type { Match } from '../../search/masking/index.ts';
import {
  codePointAt,
  nextCodePoint,
  previousCodePoint,
  splitsPair,
  unitAt,
} from '../../strings/utf16.ts';
import { isLetter } from '../letters.ts';
import { LETTER_OPENERS, NOTHING, OTHER_OPENERS } from './grammar.ts';
import { type Parse, parseAt } from './parser.ts';
import { knownSpellings, LONGEST_SPELLING, type Spelling } from './spellings.ts';
import type { Escape } from './walk.ts';

/**
 * Enough for a URL in a JSON body in a line of JSON. The escapes of one more are found too, which shows
 * whether a line of JSON may have a term in a string, without parsing the line.
 */
export const MOST_LAYERS = 3;

/** A map that has room for one more entry, so that a long run of escapes takes no more memory. */
const withRoom = <Value>(map: Map<number, Value> | undefined): Map<number, Value> =>
  map !== undefined && map.size < 2 ** 12 ? map : new Map();

const PLAIN: Spelling = { escapes: [], ofLetters: [], seen: 0, hasString: false };

const OPENS = Uint8Array.from({ length: 0xa0 }, (_, unit) =>
  Number((LETTER_OPENERS + OTHER_OPENERS).includes(String.fromCharCode(unit))),
);

/** A code point, or an escape that stands for it. */
export interface Spelled {
  readonly start: number;
  readonly codePoint: number;
  readonly isEscape: boolean;
}

export class Lattice {
  readonly text: string;
  readonly isLast: boolean;
  readonly readsEscapes: boolean;
  /** Those that have been met and are too long for the trie, by where they end. */
  readonly #long = new Map<number, Escape[]>();
  /** The last few that the trie has not taken, and the parses with fewer layers, by position. */
  #others: Map<number, Spelling> | undefined;
  #parses: Map<number, Parse> | undefined;

  constructor(text: string, isLast: boolean, readsEscapes: boolean) {
    this.text = text;
    this.isLast = isLast;
    this.readsEscapes = readsEscapes;
  }

  get longEscapes(): Match[] {
    return [...this.#long].flatMap(([end, all]) =>
      all.map(({ length }) => ({ start: end - length, end })),
    );
  }

  at(position: number): Spelling {
    if (!this.#opensAt(position)) return PLAIN;
    return (
      knownSpellings().get(this.text, position) ??
      this.#others?.get(position) ??
      this.#learn(position)
    );
  }

  /** Whether more text could change `spelling`, which is at `position`. */
  isOpen(spelling: Spelling, position: number): boolean {
    return !this.isLast && position + spelling.seen > this.text.length;
  }

  /** All that ends at `end`. A long escape is among them only once `at` has met it. */
  before(end: number): Spelled[] {
    if (end === 0) return [];
    const last = previousCodePoint(this.text, end);
    const all = [{ start: last, codePoint: codePointAt(this.text, last), isEscape: false }];
    const add = ({ length, codePoint, layers }: Escape): void => {
      if (layers <= MOST_LAYERS) all.push({ start: end - length, codePoint, isEscape: true });
    };
    for (let start = Math.max(0, end - LONGEST_SPELLING); start < end; start++) {
      if (!this.#opensAt(start)) continue;
      for (const one of this.at(start).escapes) if (start + one.length === end) add(one);
    }
    this.#long.get(end)?.forEach(add);
    return all;
  }

  /**
   * Its result gives the first position from `floor` on from which the code points up to some place in
   * `goal` cost `budget` at most. It does not go back again from where it has for an earlier goal.
   */
  rewinder(
    floor: number,
    budget: number,
    costOf: (codePoint: number) => number,
  ): (goal: Match) => number {
    const costs = new Map<number, number>();
    return (goal) => {
      let first = goal.start;
      const reach = (start: number, end: number, codePoint: number): void => {
        const rest = costs.get(end);
        const cost = rest === undefined ? budget + 1 : rest + costOf(codePoint);
        if (cost >= (costs.get(start) ?? budget + 1)) return;
        costs.set(start, cost);
        first = Math.min(first, start);
      };
      // What ends any later in `goal` starts in it too.
      const last = Math.min(goal.end - 1, goal.start + LONGEST_SPELLING);
      for (let at = last; at >= Math.max(floor, first - LONGEST_SPELLING); at--) {
        if (at >= goal.start) {
          costs.set(at, 0);
        } else if (!splitsPair(this.text, at)) {
          if (at + 2 >= first) reach(at, nextCodePoint(this.text, at), codePointAt(this.text, at));
          for (const { length, codePoint } of this.at(at).escapes)
            reach(at, at + length, codePoint);
        }
        for (const { length, codePoint } of this.#long.get(at) ?? [])
          reach(at - length, at, codePoint);
      }
      return Math.max(first, floor);
    };
  }

  #opensAt(position: number): boolean {
    const unit = unitAt(this.text, position);
    return unit < OPENS.length && OPENS[unit] === 1 && this.readsEscapes;
  }

  #learn(start: number): Spelling {
    const parse = parseAt(this.text, start, (position) => this.#parse(position, MOST_LAYERS));
    const ofLetters = parse.escapes.filter((one) => this.#changesLetters(start, one));
    const spelling = {
      escapes: parse.escapes,
      seen: parse.seen,
      hasString: parse.hasString,
      ofLetters,
    };
    if (knownSpellings().add(this.text, start, spelling)) return spelling;
    this.#others = withRoom(this.#others).set(start, spelling);
    for (const one of parse.escapes.filter(({ length }) => length > LONGEST_SPELLING)) {
      const others = this.#long.get(start + one.length) ?? [];
      const isNew = !others.some(
        ({ length, codePoint }) => length === one.length && codePoint === one.codePoint,
      );
      if (isNew) this.#long.set(start + one.length, [...others, one]);
    }
    return spelling;
  }

  #changesLetters(start: number, { length, codePoint }: Escape): boolean {
    for (let index = start; index < start + length; index++) {
      if (isLetter(unitAt(this.text, index))) return true;
    }
    return isLetter(codePoint) && codePoint !== NOTHING;
  }

  #parse(start: number, layers: number): Parse {
    if (layers === 0 || !this.#opensAt(start)) return PLAIN;
    const place = start * MOST_LAYERS + layers - 1;
    let parse = this.#parses?.get(place);
    if (parse === undefined) {
      parse = parseAt(this.text, start, (position) => this.#parse(position, layers - 1));
      this.#parses = withRoom(this.#parses).set(place, parse);
    }
    return parse;
  }
}
