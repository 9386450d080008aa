// The search box, written straight from docs/search-box.md. It reads every field for every query.
//
// It shares nothing with lib/ or the generator, and reads the Chinese rules from CLDR's XML.

import { readExcerpt } from '../../scripts/extras/load.ts';
import { referenceSearchKey } from './search-key.ts';

/** The pairs of single characters in CLDR's Simplified-Traditional. */
export function chinesePairs(): string[][] {
  const file = 'cldr/3rdparty/cldr/common/transforms/Simplified-Traditional.xml';
  return readExcerpt(file)
    .split('\n')
    .map((line) => line.split(';')[0].split(/[↔←→]/))
    .map((sides) => sides.map((side) => side.trim()))
    .filter((sides) => sides.length === 2 && sides.every((side) => /^\p{sc=Han}$/u.test(side)));
}

/** Sets of letters that are equal, each with the plain one first. */
export const EQUAL_LETTERS = 'eəǝ аә гғҕ жҗ зҙ иі кқҡҝ нңҥ оө сҫ уұү хһҳ чҷҹ'.split(' ');

const plainLetters = new Map([['`', "'"]]);
for (const [first, ...others] of [...EQUAL_LETTERS.map((set) => [...set]), ...chinesePairs()]) {
  const plain = plainLetters.get(first) ?? first;
  for (const other of others.map((letter) => plainLetters.get(letter) ?? letter)) {
    for (const [from, to] of plainLetters) if (to === other) plainLetters.set(from, plain);
    plainLetters.set(other, plain);
  }
}

/** One code point of a loose key, with the character that it came from. */
interface Unit {
  readonly value: string;
  readonly isLetter: boolean;
  /** Those of the character, on the last unit of its key. */
  readonly accents: readonly string[];
  /** These two hold only for the first unit of a character. */
  readonly isHump?: boolean;
  readonly startsPiece?: boolean;
  readonly start: number;
  readonly end: number;
}

type Spelling = readonly Unit[];

const isSeparator = (value: string): boolean => /^[ \p{P}]/u.test(value);
const isDigit = (unit?: Unit): boolean => /^\d$/.test(unit?.value ?? '');
const isCjk = (key = ''): boolean => /^[\p{sc=Han}\p{sc=Hira}\p{sc=Hang}ー]/u.test(key);

const looseKey = (text: string): string[] =>
  Array.from(referenceSearchKey(text), (value) => plainLetters.get(value) ?? value);

function accentsOf(character: string): string[] {
  return [...new Set(character.normalize('NFD').toLowerCase())].filter((part) => {
    const key = looseKey(part).join('');
    if (/[\u11a8-\u11ff]/.test(part)) return true;
    if (/\p{M}/u.test(part)) return key === '' && !/\p{Default_Ignorable_Code_Point}/u.test(part);
    const folded = part.normalize('NFKC').replace('ß', 'ss').replace('ς', 'σ');
    return /[\p{Ll}\p{sc=Han}]/u.test(part) && key !== folded;
  });
}

const described = new Map<string, { key: string[]; accents: string[] }>();

function plainSpelling(text: string): Spelling {
  const characters = [...text.matchAll(/\s+|.(?:\p{Cf}*\p{M})*/gsu)].flatMap(
    ({ 0: one, index }) => {
      const { key, accents } = described.get(one) ?? {
        key: looseKey(one),
        accents: accentsOf(one),
      };
      described.set(one, { key, accents });
      return key.length === 0 ? [] : [{ one, index, key, accents }];
    },
  );
  return characters.flatMap(({ one, index, key, accents }, count) => {
    const before = characters[count - 1];
    return key.map((value, at) => ({
      value,
      isLetter: !isSeparator(value),
      accents: at === key.length - 1 && !isSeparator(key[0]) ? accents : [],
      isHump: at === 0 && /^\p{Lu}/u.test(one) && /^\p{Ll}/u.test(before?.one ?? ''),
      startsPiece: at === 0 && (isCjk(key[0]) || isCjk(before?.key[0])),
      start: index,
      end: index + one.length,
    }));
  });
}

const unitsLike = ({ start, end }: Unit, text: string): Unit[] =>
  Array.from(text, (value) => ({ value, isLetter: value !== ' ', accents: [], start, end }));

const withDigraphs = (units: Spelling): Spelling =>
  units.flatMap((unit) => {
    const { value, accents } = unit;
    if (value === 'a' && accents.includes('\u030a')) return [unit, ...unitsLike(unit, 'a')];
    const isUmlaut = accents.includes('ø') || (/^[aou]$/.test(value) && accents.includes('\u0308'));
    return isUmlaut ? [unit, ...unitsLike(unit, 'e')] : [unit];
  });

const withAnd = (units: Spelling): Spelling =>
  units.flatMap((unit) => (unit.value === '&' ? unitsLike(unit, ' and ') : [unit]));

const withPlusAsPunctuation = (units: Spelling): Spelling =>
  units.map((unit, at) =>
    unit.value === '+' && isDigit(units[at + 1]) ? { ...unit, isLetter: false } : unit,
  );

/** The spellings with each choice of these changes. */
function varied(plain: Spelling, changes: ((units: Spelling) => Spelling)[]): Spelling[] {
  const differs = (a: Spelling, b: Spelling) =>
    a.length !== b.length || a.some((unit, at) => unit !== b[at]);
  const all = [plain];
  for (const change of changes) if (differs(change(plain), plain)) all.push(...all.map(change));
  return all;
}

const spellingsOf = (text: string): Spelling[] =>
  varied(plainSpelling(text), [withPlusAsPunctuation, withDigraphs, withAnd]);

const textOf = (units: Spelling): string => units.map(({ value }) => value).join('');

/** A letter of a spelling, with the separators that lie on each side of it. */
interface Letter extends Unit {
  readonly before: string;
  readonly after: string;
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

function lettersOf(units: Spelling): Letter[] {
  const separators = (index: number, step: number): string =>
    units[index]?.isLetter === false ? units[index].value + separators(index + step, step) : '';
  return units.flatMap((unit, at) => {
    const [before, after] = [separators(at - 1, -1), separators(at + 1, 1)];
    const [isFirst, isLast] = [!units[at - 1]?.isLetter, !units[at + 1]?.isLetter];
    return unit.isLetter ? [Object.assign({ before, after, isFirst, isLast }, unit)] : [];
  });
}

/** One spelling of one string of an item. */
interface Text {
  readonly key: string;
  readonly letters: readonly Letter[];
  readonly joined: string;
  readonly field: number;
}

function textFrom(units: Spelling, field: number): Text {
  const letters = lettersOf(units);
  return { key: textOf(units).replace(/ +/g, ' ').trim(), letters, joined: textOf(letters), field };
}

/** The letters from `at` to the end of their word. */
const wordFrom = (letters: readonly Letter[], at: number): Letter[] =>
  letters.slice(at, letters.findIndex(({ isLast }, index) => index >= at && isLast) + 1);

/** The words, each with the punctuation that touches it, or follows it and touches none. */
function wordsOf(units: Spelling): Letter[][] {
  const letters = lettersOf(units).map((one, at, all) => ({
    ...one,
    before: one.before.split(' ')[0],
    after: (at === all.length - 1 ? one.after : one.after.replace(/ [^ ]*$/, '')).replaceAll(
      ' ',
      '',
    ),
  }));
  return letters.flatMap(({ isFirst }, at) => (isFirst ? [wordFrom(letters, at)] : []));
}

/** Where a word is found, and how it ranks by the rules in their order. The lower, the better. */
interface Place {
  readonly grades: readonly number[];
  readonly marked: readonly (readonly Letter[])[];
}

const [EDITS, UNFINISHED, INITIALS, MARKS, FIT, FIELD] = [0, 1, 2, 3, 4, 5];
const [WHOLE, RUN_TOGETHER, START, INSIDE, PARTS] = [0, 1, 2, 3, 4];

function compare(a: readonly number[], b: readonly number[]): number {
  return a.map((grade, at) => grade - b[at]).find((difference) => difference !== 0) ?? 0;
}

/** Each stretch of `letters` that spells `typed`, and the index of its start. */
function occurrences(typed: readonly Letter[], letters: readonly Letter[]): [Letter[], number][] {
  return [...letters.keys()]
    .filter((at) => typed.every(({ value }, k) => letters[at + k]?.value === value))
    .map((at) => [letters.slice(at, at + typed.length), at]);
}

/** 0 for the marks that were typed, 1 for more accents, and 2 if one is missing. */
function gradeMarks(
  word: readonly Letter[],
  typed: readonly Letter[],
  found: readonly Letter[],
): number {
  const hasAll = (own: Iterable<string>, wanted: Iterable<string>): boolean =>
    [...wanted].every((mark) => [...own].includes(mark));
  const lacks = typed.some(
    ({ accents, before, after }, k) =>
      !hasAll(found[k].accents, accents) ||
      !hasAll(found[k].before, before) ||
      !hasAll(found[k].after, after),
  );
  const hasMore = typed.some(({ accents }, k) => !hasAll(accents, found[k].accents));
  return lacks ? 2 : Number(hasMore && word.some(({ accents }) => accents.length > 0));
}

function isWithMoreSpaces(text: string, typed: string): boolean {
  let rest = typed;
  for (const unit of text.split('')) {
    if (unit === rest[0]) rest = rest.slice(1);
    else if (unit !== ' ') return false;
  }
  return rest === '';
}

function placesOf(
  word: readonly Letter[],
  text: Text,
  phrases: readonly Text[],
  isOpen: boolean,
): Place[] {
  if (!text.joined.includes(textOf(word))) return [];
  const opens = phrases.filter(({ joined }) => text.joined.startsWith(joined));
  const isEqual = opens.some(({ key }) => isWithMoreSpaces(text.key, key));
  const opening = isEqual ? 0 : opens.length > 0 ? 1 : 2;
  return occurrences(word, text.letters).flatMap(([found]) => {
    const [first] = found;
    const gaps = [...found.keys()].filter((at) => at > 0 && found[at].isFirst);
    const inNumbers = gaps.filter((at) => isDigit(found[at - 1]) && isDigit(found[at]));
    if (!first.isFirst && !first.isHump && inNumbers.length < gaps.length) return [];
    let fit = first.isFirst || first.isHump ? START : INSIDE;
    if (first.isFirst && found[found.length - 1].isLast)
      fit = gaps.length > 0 ? RUN_TOGETHER : WHOLE;
    if (first.isFirst && gaps.length === 0 && isOpen && opening < 2) fit = WHOLE;
    const marks = Math.max(gradeMarks(word, word, found), Number(inNumbers.length > 0));
    return [{ grades: [0, 0, 0, marks, fit, text.field, opening], marked: [found] }];
  });
}

interface Part extends Place {
  readonly from: number;
  readonly to: number;
  readonly isWholeText: boolean;
  /** It starts a text, and ends the word. */
  readonly isTail: boolean;
  readonly isLong: boolean;
}

function partsOf(word: readonly Letter[], texts: readonly Text[]): Part[] {
  if (!word.some(({ startsPiece }) => startsPiece)) return [];
  const cuts = [...[...word.keys()].filter((at) => at === 0 || word[at].startsPiece), word.length];
  if (cuts.length < 3) return [];
  return cuts.flatMap((from, count) =>
    cuts.slice(count + 1).flatMap((to) => {
      const typed = word.slice(from, to);
      const isLong = to > cuts[count + 1] || (typed.length > 1 && !isCjk(typed[0].value));
      return texts.flatMap(({ letters, field }) =>
        occurrences(typed, letters).map(([found, at]) => ({
          grades: [0, 0, 0, gradeMarks(word, typed, found), PARTS, field, 2],
          marked: [found],
          ...{ from, to, isLong },
          isWholeText: found.length === letters.length,
          isTail: at === 0 && to === word.length,
        })),
      );
    }),
  );
}

function placesInParts(word: readonly Letter[], texts: readonly Text[]): Place[] {
  const parts = partsOf(word, texts);
  const heads = parts.filter(({ from, isWholeText }) => from === 0 && isWholeText);
  const names = heads.flatMap(({ to, grades: head }) =>
    parts
      .filter(({ from, isTail, grades }) => from === to && isTail && grades[FIELD] !== head[FIELD])
      .map(({ grades, isWholeText }) => {
        const marks = Math.max(head[MARKS], grades[MARKS]);
        return [0, 0, 0, marks, isWholeText ? WHOLE : START, head[FIELD], isWholeText ? 0 : 1];
      }),
  );
  const usable = parts.filter(({ isLong, isWholeText }) => isLong || isWholeText);
  const covers = (start: number, some: readonly Part[]): boolean =>
    start === word.length || some.some(({ from, to }) => from === start && covers(to, some));
  const asWorst = usable.filter((worst) =>
    covers(
      0,
      usable.filter(({ grades }) => compare(grades, worst.grades) <= 0),
    ),
  );
  return [...names, ...asWorst.map(({ grades }) => grades)].map((grades) => ({
    grades,
    marked: [],
  }));
}

function placesAsInitials(word: readonly Letter[], { letters, field }: Text): Place[] {
  if (word.length < 2 || word.length > 12 || word.some(isDigit)) return [];
  const ofWords = letters.filter(({ isFirst, isHump }) => isFirst || isHump);
  const isOnset = ({ value, isLast, accents }: Letter, at: number): boolean =>
    !isLast &&
    accents.length === 0 &&
    /^[\u1100-\u115f][\u1161-\u11a7]$/.test(value + letters[at + 1].value);
  const ofSyllables = isCjk(word[0].value) ? letters.filter(isOnset) : [];
  return [ofWords, ofSyllables].flatMap((initials) =>
    occurrences(word, initials).map(([found, at]) => ({
      grades: [0, 0, 1, 0, WHOLE, field, at > 0 ? 2 : Number(found.length < initials.length)],
      marked: found.map((letter) => [letter]),
    })),
  );
}

/** The edits from `a` to each start of `b`, by the textbook's table for optimal string alignment. */
function editsToPrefixes(a: readonly string[], b: readonly string[]): number[] {
  const table = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    table[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? table[i - 2][j - 2] + 1 : Number.POSITIVE_INFINITY,
      );
    }
  }
  return table[a.length];
}

function placesWithTypos(
  word: readonly Letter[],
  text: Text,
  allowed: number,
  wordCount: number,
): Place[] {
  const values = (letters: readonly Letter[]): string[] => letters.map(({ value }) => value);
  if (allowed === 0) return [];
  return text.letters.flatMap(({ isFirst, isHump }, at) => {
    if (!isFirst && !isHump) return [];
    const whole = wordFrom(text.letters, at);
    const edits = editsToPrefixes(values(word), values(whole));
    const fewest = Math.min(...edits);
    if (fewest === 0 || fewest > allowed) return [];
    const found = whole.slice(0, edits.lastIndexOf(fewest));
    const slip =
      Number(word[0].value !== found[0].value) +
      Number(values(word).some((value) => !values(found).includes(value)));
    const opening = text.letters.filter(({ isFirst }) => isFirst).length === wordCount ? 0 : 2;
    return [
      {
        grades: [fewest, Number(found.length < whole.length), 0, slip, WHOLE, text.field, opening],
        marked: [found],
      },
    ];
  });
}

/** For each different word of the query, its spelling and a function that finds all its places. */
function findersOf(query: string, typos: boolean) {
  const plain = withPlusAsPunctuation(plainSpelling(query));
  const phrases = varied(plain, [withDigraphs, withAnd]).map((units) => textFrom(units, 0));
  const [words, written] = [wordsOf(plain), wordsOf(withDigraphs(plain))];
  const identities = words.map((word) =>
    JSON.stringify(
      word.map(({ value, accents, before, after }) => [value, accents, before, after]),
    ),
  );
  return words.flatMap((word, at) => {
    if (identities.indexOf(identities[at]) < at) return [];
    const isPlain = word.every(
      (one) => !isDigit(one) && !isCjk(one.value) && one.accents.length === 0,
    );
    const isOpen = isPlain && word.length <= 5 && at === words.length - 1 && !query.endsWith(' ');
    const allowed = !typos || word.some(isDigit) || word.length < 4 ? 0 : word.length < 6 ? 1 : 2;
    const spellings = written[at].length > word.length ? [word, written[at]] : [word];
    const find = (texts: readonly Text[]): Place[] =>
      texts.flatMap((text) => [
        ...spellings.flatMap((one) => placesOf(one, text, phrases, isOpen)),
        ...placesAsInitials(word, text),
        ...spellings.flatMap((one) => placesWithTypos(one, text, allowed, words.length)),
      ]);
    return [{ word, spellings, allowed, find }];
  });
}

type Field = string | readonly string[] | null | undefined;

const textsOf = (row: readonly Field[]): Text[] =>
  row.flatMap((strings, field) =>
    [strings ?? []]
      .flat()
      .flatMap(spellingsOf)
      .map((units) => textFrom(units, field)),
  );

/**
 * Prepares a list of rows of fields. The result gives the indexes of a query's hits, best first. It
 * knows none of the limits on what counts in a long query.
 */
export function referenceIndex(
  rows: readonly (readonly Field[])[],
): (query: string, typos?: boolean, among?: readonly number[]) => number[] {
  const spelt = rows.map(textsOf);
  return (query, typos = false, among = [...rows.keys()]) => {
    const finders = findersOf(query, typos);
    const signs = textOf(plainSpelling(query)).replaceAll(' ', '');
    const hits = among.flatMap((index) => {
      const texts = spelt[index];
      if (finders.length === 0) {
        const hasSigns =
          signs === '' || texts.some(({ key }) => key.replaceAll(' ', '').includes(signs));
        return [{ index, grades: [Number(!hasSigns)] }];
      }
      const best = finders.map(
        ({ word, find }) =>
          [...find(texts), ...placesInParts(word, texts)]
            .map(({ grades }) => grades)
            .sort(compare)[0],
      );
      if (best.some((grades) => grades === undefined)) return [];
      return [
        { index, grades: best.reduce((sum, grades) => sum.map((grade, at) => grade + grades[at])) },
      ];
    });
    return hits.sort((a, b) => compare(a.grades, b.grades)).map(({ index }) => index);
  };
}

/** The letters of each spelling of a text. */
export function referenceLetters(text: string): string[] {
  return textsOf([text]).map(({ joined }) => joined);
}

/** The letters of each spelling of each word of a query, and how far from them a hit may be. */
export function referenceWords(query: string, typos: boolean) {
  return findersOf(query, typos).map(({ word, spellings, allowed }) => ({
    spellings: spellings.map(textOf),
    edits: allowed,
    hasParts: word.some(({ startsPiece }) => startsPiece),
  }));
}

/** What `highlightRanges` gives. */
export function referenceRanges(
  text: string,
  query: string,
  typos = false,
): { start: number; end: number }[] {
  const texts = textsOf([text]);
  const kindOf = ({ grades }: Place): number[] => [
    grades[EDITS],
    grades[UNFINISHED],
    grades[INITIALS],
    Number(grades[FIT] === INSIDE),
  ];
  const marked = findersOf(query, typos).flatMap(({ word, find }) => {
    const places = find(texts);
    const [best] = places.map(kindOf).sort(compare);
    const chosen = places.filter((place) => compare(kindOf(place), best) === 0);
    const isTyped = best !== undefined && best[EDITS] + best[INITIALS] === 0;
    const parts = partsOf(word, texts).filter(
      (part) => part.isLong || part.isWholeText || part.isTail,
    );
    return [...chosen, ...(isTyped ? [] : parts)].flatMap((place) => place.marked);
  });
  const ranges: { start: number; end: number }[] = [];
  for (const letters of marked.sort((a, b) => a[0].start - b[0].start)) {
    const [{ start }, { end }] = [letters[0], letters[letters.length - 1]];
    const last = ranges.at(-1);
    if (last === undefined || referenceSearchKey(text.slice(last.end, start)) !== '') {
      ranges.push({ start, end });
    } else {
      last.end = Math.max(last.end, end);
    }
  }
  return ranges;
}
