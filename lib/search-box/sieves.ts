// Sieves tell, from the filters alone, what grades a word can have in a row at best. They may think too
// well of a row, but never too ill, so they affect only speed.

import {
  asInitials,
  asText,
  asWord,
  atTextStart,
  atWordEnd,
  atWordStart,
  featuresOf,
  inside,
  markFeature,
} from './features.ts';
import { type RowSet, union } from './row-set.ts';
import {
  BEST,
  ELSEWHERE,
  EQUALS,
  type Grades,
  IN_PARTS,
  INITIALS,
  INSIDE,
  LACKS_MARKS,
  LETTERS,
  OPENS,
  typoGrade,
  WHOLE_WORD,
  WHOLE_WORDS,
  WORD_START,
} from './rules.ts';
import type { Clue } from './signatures.ts';
import type { Term } from './term.ts';

/** Keeps at least the rows that have these grades. With no function, it keeps all. */
type Sieve = readonly [grades: Grades, keep?: (rows: RowSet) => RowSet];

/** Gives sieves from the best grades down, for rows that earlier stages gave the grades `known`. */
type Stage = (term: Term, known: Grades) => Sieve[];

/** So much of a list has a word this short inside it, that gathering those rows first does not pay. */
function isCommon({ word }: Term): boolean {
  return word.patterns[0].letters.length <= 4 && word.parts === undefined;
}

/** The features of each piece of a word that may be found in parts. */
function pieces({ word }: Term): Clue {
  return word.parts?.pieces.map((piece) => featuresOf(piece, [inside])) ?? [];
}

function withLetters(term: Term, rows: RowSet): RowSet {
  const { parts, patterns } = term.word;
  if (parts === undefined) return term.narrow(rows, term.clue(inside));
  const inParts = pieces(term).reduce((left, piece) => term.narrow(left, [piece]), rows);
  return patterns.length === 1 ? inParts : union(inParts, term.narrow(rows, term.clue(inside)));
}

/** A word that runs on from one field to another starts with a whole text. */
function acrossFields({ word }: Term): Clue {
  const all = word.parts?.pieces ?? [];
  return all
    .slice(1)
    .map((_, last) => featuresOf(all.slice(0, last + 1).flat(), [atTextStart, asText]));
}

/** What the field must have in which a word has this fit. */
function fitClue(term: Term, fit: number): Clue {
  if (fit === IN_PARTS) return pieces(term);
  if (fit === INSIDE) return term.clue(inside);
  if (fit === WHOLE_WORDS) return term.clue(inside, atWordStart, atWordEnd);
  if (fit === WORD_START) return term.clue(inside, atWordStart).concat(acrossFields(term));
  const unfinished = term.word.isOpen ? term.phraseClue(inside, atTextStart) : [];
  return term.clue(atWordStart, asWord).concat(acrossFields(term), unfinished);
}

/** Those for a text that equals the query or opens with it, in the given field or else in any. */
function openingSieves(term: Term, known: Grades, field?: number): Sieve[] {
  const keep = (rows: RowSet, clue: Clue) =>
    term.narrow(rows, clue.concat(acrossFields(term)), field);
  return [
    [{ ...known, opening: EQUALS }, (rows) => keep(rows, term.phraseClue(atTextStart, asText))],
    [{ ...known, opening: OPENS }, (rows) => keep(rows, term.phraseClue(inside, atTextStart))],
  ];
}

function fitSieves(term: Term, known: Grades): Sieve[] {
  const { parts, patterns } = term.word;
  const mayRunOn = patterns.some(({ letters }) => letters.length > 1);
  const fits = [WHOLE_WORD, ...(mayRunOn ? [WHOLE_WORDS] : []), WORD_START, INSIDE];
  const sieves = fits.map(
    (fit): Sieve => [{ ...known, fit }, (rows) => term.narrow(rows, fitClue(term, fit))],
  );
  if (parts !== undefined) sieves.push([{ ...known, fit: IN_PARTS }]);
  return sieves;
}

function letterSieves(term: Term): Sieve[] {
  if (!isCommon(term)) return [[BEST, (rows) => withLetters(term, rows)]];
  if (!term.word.isOpen) return fitSieves(term, BEST);
  // The first keystrokes end here, with the texts that start with them.
  return openingSieves(term, BEST).concat(fitSieves(term, { ...BEST, opening: ELSEWHERE }));
}

/** The first stage, which also drops the rows that are no hits. */
const byLikeness: Stage = (term) => {
  const { mayBeInitials, edits } = term.word;
  const sieves = letterSieves(term);
  if (mayBeInitials) {
    sieves.push([
      { ...BEST, likeness: INITIALS },
      (rows) => term.narrow(rows, term.clue(asInitials)),
    ]);
  }
  for (let count = 1; count <= edits; count++) {
    for (const likeness of [typoGrade(count, true), typoGrade(count, false)]) {
      sieves.push([{ ...BEST, likeness }, (rows) => term.withTypos(rows, likeness)]);
    }
  }
  return sieves;
};

const byMarks: Stage = (term, known) => {
  const [{ before, after, accents }] = term.word.patterns;
  const typed = before.concat(
    after,
    accents.flatMap((some) => some ?? []),
  );
  if (known.likeness !== LETTERS || typed.length === 0 || term.word.parts) return [[known]];
  return [
    [known, (rows) => term.narrow(rows, [typed.map(markFeature)])],
    [{ ...known, marks: LACKS_MARKS }],
  ];
};

const byFit: Stage = (term, known) =>
  known.likeness !== LETTERS || isCommon(term) ? [[known]] : fitSieves(term, known);

const byField: Stage = (term, known) => {
  const { likeness, fit } = known;
  const keep = (rows: RowSet, field: number): RowSet => {
    if (likeness === LETTERS) return term.narrow(rows, fitClue(term, fit), field);
    if (likeness === INITIALS) return term.narrow(rows, term.clue(asInitials), field);
    return term.withTypos(rows, likeness, { field });
  };
  const sieves: Sieve[] = [];
  for (let field = 0; field < term.lastField; field++) {
    sieves.push([{ ...known, field }, (rows) => keep(rows, field)]);
  }
  return [...sieves, [{ ...known, field: term.lastField }]];
};

const byOpening: Stage = (term, known) => {
  const { likeness, fit, field } = known;
  const elsewhere: Sieve = [{ ...known, opening: ELSEWHERE }];
  if (likeness === INITIALS) return [[known]];
  if (fit === IN_PARTS) return [elsewhere];
  if (likeness !== LETTERS) {
    const { wordCount } = term.phrase;
    return [[known, (rows) => term.withTypos(rows, likeness, { wordCount })], elsewhere];
  }
  const isKnown = known.opening === ELSEWHERE || (known.opening === OPENS && term.lastField === 0);
  return isKnown ? [[known]] : [...openingSieves(term, known, field), elsewhere];
};

export const STAGES: readonly Stage[] = [byLikeness, byMarks, byFit, byField, byOpening];
