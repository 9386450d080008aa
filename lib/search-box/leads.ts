// A lead is some rows in which a word may be found in one way, with the least that it can cost there.
// The indexes give the best facts that those rows can have, and ranking.ts prices them as it does any.
// A lead may have rows too many, but a word's leads together miss none, so they affect only speed.

import { type RowSet, within } from './list/row-set.ts';
import type { Rows } from './list/rows.ts';
import type { Branch } from './list/vocabulary.ts';
import type { Query, Term } from './query.ts';
import { canDoWithout, costUnmarked, LEAST_FORGIVEN, sureLetters, UNMARKED } from './ranking.ts';
import type { Parts } from './ways/parts.ts';
import { NOTHING, Place, TEXT, type Way } from './ways/place.ts';
import { NearPattern } from './ways/typos.ts';

type List = Rows<unknown>;
type Letters = readonly number[];
type Leads = Generator<Lead, void>;
type Sieve = (rows: RowSet) => RowSet;

export interface Lead {
  readonly least: number;
  readonly keep: Sieve;
  readonly isForgiven?: boolean;
  readonly isDropped?: boolean;
}

function branchesOf(list: List, letters: Letters): Branch[] {
  const exactly = new NearPattern(letters, 0);
  return list.vocabularies.flatMap((one) => one.findNear(exactly, 0));
}

function sieveOf(list: List, branches: readonly Branch[]): Sieve {
  let bits: Int32Array | undefined;
  return (some) => {
    if (branches.length === 0) return [];
    if (bits === undefined) {
      bits = new Int32Array(list.live.length / 2);
      for (const { rows, from, to } of branches) {
        for (let at = from; at < to; at++) bits[rows[at] >>> 5] |= 1 << rows[at];
      }
    }
    return within(some, bits);
  };
}

/** Keeps the rows that may have one of these as a word, at which `ends` or something larger ends. */
export function withWholeWord(list: List, words: readonly Letters[], ends: number): Sieve {
  const branches = words.flatMap((letters) => branchesOf(list, letters));
  const whole = branches.filter(({ place }) => place.ends <= ends);
  return sieveOf(list, whole);
}

/** One lead for all the branches that cost the same. */
function leadsOfBranches(list: List, term: Term, branches: readonly Branch[]): Lead[] {
  const byCost = new Map<number, Branch[]>();
  for (const branch of branches) {
    const least = costUnmarked(branch.place, term);
    if (byCost.get(least)?.push(branch) === undefined) byCost.set(least, [branch]);
  }
  return Array.from(byCost, ([least, some]) => ({ least, keep: sieveOf(list, some) }));
}

/** For the word as a whole text and the start of another. */
function leadsAcross(list: List, term: Term, parts: Parts | undefined): Lead[] {
  if (list.grams.lastField === 0 || parts === undefined) return [];
  const heads = parts.cuts.slice(1, -1).map((cut) => term.word.letters.slice(0, cut));
  const withHead = withWholeWord(list, heads, TEXT);
  const least = costUnmarked(new Place('across', 0, TEXT, TEXT), term);
  return [{ least, keep: (rows) => list.grams.withEach(withHead(rows), parts.pieces.slice(-1)) }];
}

function leadsAsTyped(list: List, term: Term): Lead[] {
  const { patterns, letters, parts, mayBeInitials } = term.word;
  const { grams } = list;
  const branches = patterns.flatMap((pattern) => branchesOf(list, pattern.letters));
  const leads = leadsOfBranches(list, term, branches).concat(leadsAcross(list, term, parts));
  for (let field = 0; field <= grams.lastField; field++) {
    const add = (way: Way, starts: number, keep: Sieve): number =>
      leads.push({ least: costUnmarked(new Place(way, field, starts, TEXT), term), keep });
    for (const pattern of patterns) {
      add('letters', NOTHING, (rows) => grams.inField(rows, pattern.letters, field));
    }
    if (mayBeInitials) add('initials', TEXT, (rows) => grams.inField(rows, letters, field, true));
    if (parts) add('parts', TEXT, (rows) => grams.withEach(rows, parts.pieces, field));
  }
  return leads;
}

function leadsWithTypos(list: List, term: Term, edits: number): Lead[] {
  const branches = term.word.near
    .flatMap((near) => list.vocabularies.flatMap((one) => one.findNear(near, edits)))
    .filter(({ place }) => place.edits === edits);
  return leadsOfBranches(list, term, branches);
}

function leadsOfOtherForms(list: List, term: Term): Lead[] {
  const { stems, halves } = term.word;
  const branches = stems.flatMap(({ letters }) => branchesOf(list, letters));
  for (const { place } of branches) place.way = 'ending';
  const whole = branches.filter(({ place }) => place.ends !== NOTHING);
  return leadsOfBranches(list, term, whole).concat(leadsAcross(list, term, halves));
}

/** Keeps the rows that may do without a term. If little else was typed, that must be a whole text. */
function sieveWithout(list: List, term: Term, { terms }: Query): Sieve {
  const others = terms.filter((other) => other !== term);
  const sure = others.map((other) => sureLetters(new Place('letters', 0, TEXT, TEXT), other));
  if (canDoWithout(sure, 1)) return (rows) => rows;
  const words = others.flatMap(({ word }) => word.patterns.map(({ letters }) => letters));
  return withWholeWord(list, words, TEXT);
}

/** A row that a lead has in error may cost what a later one does, so none is dearer than `most`. */
function inOrder(leads: Lead[], isForgiven: boolean, most: number): Lead[] {
  leads.sort((a, b) => a.least - b.least);
  return leads.map(({ least, keep }) => ({ least: Math.min(least, most), keep, isForgiven }));
}

/**
 * The leads of a term, the cheapest first. Forgiving is slow, so a lead with no rows comes before each
 * step of it: a search that stops there has not paid for the step.
 */
export function* leadsOf(list: List, term: Term, query: Query, dropCost: () => number): Leads {
  yield* inOrder(leadsAsTyped(list, term), false, LEAST_FORGIVEN);
  if (query.typos === false) return;
  yield { least: LEAST_FORGIVEN, keep: () => [], isForgiven: true };
  const most = query.terms.length > 1 ? dropCost() : Number.POSITIVE_INFINITY;
  const bestWithTwo = { ...new Place('typo', 0, TEXT, TEXT), edits: 2 };
  const twoEdits = Math.min(costUnmarked(bestWithTwo, term), most);
  const nearest = leadsWithTypos(list, term, 1).concat(leadsOfOtherForms(list, term));
  yield* inOrder(nearest, true, twoEdits);
  yield { least: twoEdits, keep: () => [], isForgiven: true };
  if (term.word.near[0]?.edits === 2) yield* inOrder(leadsWithTypos(list, term, 2), true, most);
  if (query.terms.length === 1) return;
  yield { least: most, keep: sieveWithout(list, term, query), isForgiven: true, isDropped: true };
}

/** The rows that may have all of these accents and punctuation marks, and then the rest. */
export function* leadsOfMarks({ grams }: List, marks: readonly number[]): Leads {
  const lists = Array.from(new Set(marks), (mark) => [mark]);
  yield { least: 0, keep: (rows) => grams.withEach(rows, lists) };
  yield { least: UNMARKED, keep: (rows) => rows };
}
