// The order of the hits, as a list of rules. Each splits the ties of the one before it, and the list's
// own order splits the last. docs/search-box.md has it in words.
//
// Each rule grades a place where a word of the query is found, and the lower grade is the better. A word
// counts at its best place in an item, and the item's grade by a rule is the sum of its words'.

/** Each word of a query takes a pass over an item, so only this many count. */
export const MOST_WORDS = 10;

// Likeness: the letters that were typed, then initials, then typos. Of those, fewer edits come first,
// and then whole words. Each step outweighs a sum of the smaller ones.
export const LETTERS = 0;
export const INITIALS = 1;
const UNFINISHED_TYPO = MOST_WORDS + 1;
const EDIT = UNFINISHED_TYPO * (MOST_WORDS + 1);

export function typoGrade(edits: number, isWhole: boolean): number {
  return edits * EDIT + (isWhole ? 0 : UNFINISHED_TYPO);
}

// Marks: the accents and punctuation that were typed. A typo is graded by how unlikely a slip it is.
export const AS_TYPED = 0;
/** It has more accents than were typed, or its digits are parted. */
export const MORE_MARKS = 1;
export const LACKS_MARKS = 2;

// Fit: how the place lies in the words of its text.
export const WHOLE_WORD = 0;
export const WHOLE_WORDS = 1;
export const WORD_START = 2;
export const INSIDE = 3;
export const IN_PARTS = 4;

// Field: the position of its field, up to this one.
export const LAST_FIELD = 1023;

// Opening: how its text stands to the whole query.
export const EQUALS = 0;
export const OPENS = 1;
export const ELSEWHERE = 2;

const RULES = [
  { name: 'likeness', worst: /* @__PURE__ */ typoGrade(2, false) },
  { name: 'marks', worst: LACKS_MARKS },
  { name: 'fit', worst: IN_PARTS },
  { name: 'field', worst: LAST_FIELD },
  { name: 'opening', worst: ELSEWHERE },
] as const;

export type Grades = Record<(typeof RULES)[number]['name'], number>;

export interface Place extends Grades {
  /** The cells of its first letter and of its last. */
  start: number;
  last: number;
}

export type PlaceVisitor = (place: Place) => void;

export const BEST: Readonly<Grades> = { likeness: 0, marks: 0, fit: 0, field: 0, opening: 0 };

/** One grade by a rule weighs more than all the words can lose by the rules after it. */
function weigh(): Grades {
  const weights = { ...BEST };
  let weight = 1;
  for (const { name, worst } of [...RULES].reverse()) {
    weights[name] = weight;
    weight *= MOST_WORDS * worst + 1;
  }
  return weights;
}

const WEIGHTS = /* @__PURE__ */ weigh();

/** All the grades as one number, so that costs can be added and compared. */
export function costOf({ likeness, marks, fit, field, opening }: Grades): number {
  return (
    likeness * WEIGHTS.likeness +
    marks * WEIGHTS.marks +
    fit * WEIGHTS.fit +
    field * WEIGHTS.field +
    opening * WEIGHTS.opening
  );
}
