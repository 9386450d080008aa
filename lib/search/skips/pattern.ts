// The engine compiles a regular expression to machine code, which reads text several times as fast
// as a loop in JavaScript can. The pattern has a class for each unit of the needle's outline, and
// no `i` flag. Every unit in it is an escape, so nothing of the needle is ever syntax.

import { boundariesBack, boundaryBefore } from '../../keys/boundaries.ts';
import { STANDS_ALONE } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import { holdText } from '../../patterns.ts';
import { isSurrogate } from '../../utf16.ts';
import { outlineOfKey, outlinesOf, PAGE_LENGTH } from './outlines.ts';
import type { Skip } from './skip.ts';

/** More would rule out hardly any more text. */
const LONGEST_OUTLINE = 16;

/** Each term with two ways to match can double the work at a position, so their number is fixed. */
const MOST_FORKS = 5;

/** After this many stops at pages that the pattern does not know, it is built again. */
const MOST_STRANGERS = 32;

const escaped = (unit: number): string => `\\u${(0x10000 + unit).toString(16).slice(1)}`;

/** A class of units, in as few ranges as will do. Each member stands for `size` of them in a row. */
function classOf(members: Iterable<number>, size = 1): string {
  const ascending = Int32Array.from(members).sort();
  let ranges = '';
  for (let first = 0, last = 0; first < ascending.length; first = ++last) {
    while (ascending[last + 1] - ascending[last] <= 1) last++;
    const [from, to] = [ascending[first] * size, (ascending[last] + 1) * size - 1];
    ranges += from === to ? escaped(from) : `${escaped(from)}-${escaped(to)}`;
  }
  return `[${ranges}]`;
}

/**
 * Under 'search', a consonant of Korean may be the end of any of hundreds of syllables. V8 tests so
 * ragged a class ten times as slowly, so it takes them all, and leaves the next term to tell.
 */
function firstTermOf(givers: ReadonlySet<number>): string {
  const others = [...givers].filter((unit) => unit < 0xac00 || unit > 0xd7a3);
  return givers.size - others.length > 64
    ? `[\\uac00-\\ud7a3${classOf(others).slice(1)}`
    : classOf(givers);
}

/** The terms that match the start of `outline`, one for each unit. */
function termsOf(outline: string, table: KeyTable, knows: (unit: number) => boolean): string[] {
  const outlines = outlinesOf(table);
  const length = Math.min(outline.length, LONGEST_OUTLINE);
  // A unit of the outline is given by the next unit of text, or still by the last, as with ß.
  const givers = Array.from({ length }, (_, index) => new Set([outline.charCodeAt(index)]));
  const continuers = givers.map(() => new Set<number>());
  for (const { source, start, end } of outlines.placements(outline, length)) {
    if (!knows(source.charCodeAt(0))) continue;
    for (let position = start; position < Math.min(end, length); position++) {
      const offset = position - start;
      if (offset < source.length) givers[position].add(source.charCodeAt(offset));
      else continuers[position].add(source.charCodeAt(source.length - 1));
    }
  }

  const blankUnits = outlines.blanks.filter(knows);
  const blanks = blankUnits.length > 0 ? `${classOf(blankUnits)}*` : '';
  const terms = [firstTermOf(givers[0])];
  for (let position = 1, forks = 0; position < length; position++) {
    const next = blanks + classOf(givers[position]);
    const continuer = continuers[position];
    if (continuer.size > 0 && ++forks > MOST_FORKS) break;
    terms.push(continuer.size > 0 ? `(?:${next}|(?<=${classOf(continuer)}))` : next);
  }
  return terms;
}

function pageAt(text: string, index: number): number {
  return Math.floor(text.charCodeAt(index) / PAGE_LENGTH);
}

/** `pages` and the small gaps between them, of which Chinese and Korean would leave too many. */
function bridged(pages: ReadonlySet<number>): Set<number> {
  const ascending = [...pages].sort((a, b) => a - b);
  return new Set(
    ascending.flatMap((page, index) => {
      const distance = ascending[index + 1] - page;
      return Array.from({ length: distance <= 8 ? distance : 1 }, (_, offset) => page + offset);
    }),
  );
}

/** Skips by a regular expression that matches wherever the key does, and hardly anywhere else. */
export class PatternSkip implements Skip {
  readonly #outline: string;
  readonly #table: KeyTable;
  /** 1 if the key begins with marks or a space, which the outline lacks. */
  readonly #lead: number;
  #pattern = /(?:)/g;
  #termCount = 0;
  /** Under normalisation, the pages that its texts have had. Others would only make its classes slow. */
  readonly #pages = new Set([0, 1]);
  /** The stops at pages that the pattern was not built for. */
  #strangers = 0;
  #builtFor = new Set<number>();

  /**
   * Undefined for a key of nothing but marks and spaces, and for one with a unit that a whole surrogate
   * pair can give, as from Unicode 18.0 on.
   */
  static of(key: string, table: KeyTable): PatternSkip | undefined {
    const outline = outlineOfKey(key, table);
    const shrinks = outlinesOf(table)
      .placements(outline, Math.min(outline.length, LONGEST_OUTLINE))
      .some(({ source, start, end }) => source.length > end - start);
    return outline === '' || shrinks ? undefined : new PatternSkip(key, outline, table);
  }

  private constructor(key: string, outline: string, table: KeyTable) {
    this.#outline = outline;
    this.#table = table;
    this.#lead = table.joiningAt(key, 0) === STANDS_ALONE ? 0 : 1;
    this.#compile();
  }

  toCandidate(text: string, from: number): number {
    const pattern = this.#pattern;
    pattern.lastIndex = from;
    return pattern.test(text) ? this.#startBefore(text, pattern.lastIndex, from) : text.length;
  }

  /** A place early enough for any match that the hit which ends at `end` may be part of. */
  #startBefore(text: string, end: number, from: number): number {
    holdText();
    const table = this.#table;
    if (!table.normalizes)
      return boundaryBefore(text, Math.max(from, end - this.#termCount), table);
    this.#meet(text, end - 1);
    return boundariesBack(text, end, this.#termCount + this.#lead, table, from);
  }

  /** Takes note of the pages around `index`, if the pattern stopped there for not knowing one. */
  #meet(text: string, index: number): void {
    if (this.#builtFor.has(pageAt(text, index)) || isSurrogate(text.charCodeAt(index))) return;
    for (let at = index; at < Math.min(text.length, index + 64); at++) {
      if (!isSurrogate(text.charCodeAt(at))) this.#pages.add(pageAt(text, at));
    }
    if (++this.#strangers === MOST_STRANGERS) this.#compile();
  }

  #compile(): void {
    const table = this.#table;
    const pages = bridged(this.#pages);
    for (const page of pages) outlinesOf(table).read(page);
    const knows = (unit: number): boolean =>
      !table.normalizes || pages.has(Math.floor(unit / PAGE_LENGTH));
    const terms = termsOf(this.#outline, table, knows);
    // Anything may come of another page, so the pattern stops there too.
    const strangers = table.normalizes ? `|[^${classOf(pages, PAGE_LENGTH).slice(1)}` : '';
    this.#pattern = new RegExp(terms.join('') + strangers, 'g');
    this.#termCount = terms.length;
    this.#builtFor = pages;
    this.#strangers = 0;
  }
}
