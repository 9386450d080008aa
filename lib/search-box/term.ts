import { type Features, featuresOf } from './features.ts';
import { forEachInitials } from './initials.ts';
import type { Phrase } from './phrase.ts';
import type { Word } from './query.ts';
import { type RowSet, within } from './row-set.ts';
import type { Rows } from './rows.ts';
import { BEST, costOf, type Grades, IN_PARTS } from './rules.ts';
import type { Clue } from './signatures.ts';
import { Typos } from './typos.ts';
import type { Wanted } from './vocabulary.ts';

export const MISS = Number.POSITIVE_INFINITY;
const IN_PARTS_AT_BEST = /* @__PURE__ */ costOf({ ...BEST, fit: IN_PARTS });

/** A word of a query, as one search looks for it in one list. */
export class Term {
  readonly word: Word;
  readonly phrase: Phrase;
  readonly #rows: Rows<unknown>;
  #typos: Typos[] | undefined;
  /** The words of the vocabulary that it may be a typo of, by grade. */
  #near: Map<number, number[]> | undefined;
  /** The rows that have those. Each group of a search asks for the same few sets. */
  #nearRows: Map<string, Int32Array> | undefined;
  #best = MISS;
  /** Says whether it has been found so well that no later place inside a word can be better. */
  readonly #consider = (grades: Grades): boolean => {
    this.#best = Math.min(this.#best, costOf(grades));
    return this.#best < IN_PARTS_AT_BEST;
  };

  constructor(word: Word, phrase: Phrase, rows: Rows<unknown>) {
    this.word = word;
    this.phrase = phrase;
    this.#rows = rows;
  }

  /** Reads `row`, and gives the cost of the word's best place in it. */
  costIn(row: number, mayHaveTypos: boolean): number {
    const { patterns, parts, isOpen, mayBeInitials, edits } = this.word;
    const { cells } = this.#rows;
    const start = this.#rows.startOf(row);
    const consider = this.#consider;
    this.#best = MISS;
    for (const pattern of patterns) {
      pattern.forEachPlace(cells, start, this.phrase, isOpen, consider);
    }
    parts?.forEachAcrossFields(cells, start, consider);
    if (this.#best > IN_PARTS_AT_BEST) parts?.findInParts(cells, start, consider);
    if (this.#best === MISS && mayBeInitials) {
      forEachInitials(patterns[0].letters, cells, start, consider);
    }
    if (this.#best === MISS && edits > 0 && mayHaveTypos) {
      this.#typos ??= patterns.map(({ letters }) => new Typos(letters, edits));
      for (const typos of this.#typos) {
        typos.forEachPlace(cells, start, this.phrase.wordCount, consider);
      }
    }
    return this.#best;
  }

  get lastField(): number {
    return this.#rows.signatures.lastField;
  }

  /** These features of any of its spellings. */
  clue(...kinds: Features[]): Clue {
    return this.word.patterns.map(({ letters }) => featuresOf(letters, kinds));
  }

  /** These features of any spelling of the whole query. */
  phraseClue(...kinds: Features[]): Clue {
    return this.phrase.letters.map((letters) => featuresOf(letters, kinds));
  }

  narrow(rows: RowSet, clue: Clue, field?: number): RowSet {
    return this.#rows.signatures.narrow(rows, clue, field);
  }

  /** Those of `rows` that may have it with typos of this grade, in a text that is `wanted`. */
  withTypos(rows: RowSet, grade: number, wanted: Wanted = {}): RowSet {
    const { vocabulary, live } = this.#rows;
    if (this.#near === undefined) {
      this.#near = new Map();
      for (const { letters } of this.word.patterns)
        vocabulary?.findNear(letters, this.word.edits, this.#near);
    }
    const words = this.#near.get(grade);
    if (words === undefined || vocabulary === undefined) return [];
    const name = `${grade} ${wanted.field} ${wanted.wordCount}`;
    this.#nearRows ??= new Map();
    const bits = this.#nearRows.get(name) ?? vocabulary.rowsOf(words, live.length / 2, wanted);
    this.#nearRows.set(name, bits);
    return within(rows, bits);
  }
}
