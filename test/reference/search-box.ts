// What the search box finds and marks, in plain code that reads every field for every query. It knows
// nothing of the order.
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

interface Letter extends Unit {
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

type Letters = readonly Letter[];

function lettersOf(units: Spelling): Letter[] {
  return units.flatMap((unit, at) => {
    const [isFirst, isLast] = [!units[at - 1]?.isLetter, !units[at + 1]?.isLetter];
    return unit.isLetter ? [Object.assign({ isFirst, isLast }, unit)] : [];
  });
}

/** One spelling of one string of an item. */
interface Text {
  readonly letters: Letters;
  readonly field: number;
}

type Field = string | readonly string[] | null | undefined;

const textsOf = (row: readonly Field[]): Text[] =>
  row.flatMap((strings, field) =>
    [strings ?? []]
      .flat()
      .flatMap(spellingsOf)
      .map((units) => ({ letters: lettersOf(units), field })),
  );

/** The letters from `at` to the end of their word. */
const wordFrom = (letters: Letters, at: number): Letter[] =>
  letters.slice(at, letters.findIndex(({ isLast }, index) => index >= at && isLast) + 1);

const wordsOf = (units: Spelling): Letter[][] =>
  lettersOf(units).flatMap(({ isFirst }, at, all) => (isFirst ? [wordFrom(all, at)] : []));

const startsWord = ({ isFirst, isHump }: Letter): boolean => isFirst || isHump === true;
const valuesOf = (letters: Letters): string[] => letters.map(({ value }) => value);

/** Each stretch of `letters` that spells `typed`. */
function occurrences(typed: readonly string[], letters: Letters): Letters[] {
  return [...letters.keys()]
    .filter((at) => typed.every((value, k) => letters[at + k]?.value === value))
    .map((at) => letters.slice(at, at + typed.length));
}

function asTyped(word: Letters, { letters }: Text): Letters[] {
  return occurrences(valuesOf(word), letters).filter(
    (found) =>
      startsWord(found[0]) ||
      found.every(
        (one, at) => at === 0 || !one.isFirst || (isDigit(found[at - 1]) && isDigit(one)),
      ),
  );
}

function asInitials(word: Letters, { letters }: Text): Letters[] {
  if (word.length < 2 || word.length > 12 || word.some(isDigit)) return [];
  const isOnset = ({ value, isLast, accents }: Letter, at: number): boolean =>
    !isLast &&
    accents.length === 0 &&
    /^[\u1100-\u115f][\u1161-\u11a7]$/.test(value + letters[at + 1].value);
  return [letters.filter(startsWord), letters.filter(isOnset)]
    .flatMap((initials) => occurrences(valuesOf(word), initials).flat())
    .map((letter) => [letter]);
}

interface Part {
  readonly found: Letters;
  readonly field: number;
  readonly from: number;
  readonly to: number;
  readonly isWholeText: boolean;
  /** It starts a text, and ends the word. */
  readonly isTail: boolean;
  readonly isLong: boolean;
}

/** Where the stretches of a word lie that start and end at `cuts`. */
function partsOf(word: Letters, starts: readonly number[], texts: readonly Text[]): Part[] {
  const cuts = starts.length < 2 ? [] : [...starts, word.length];
  return cuts.flatMap((from, count) =>
    cuts.slice(count + 1).flatMap((to) => {
      const typed = valuesOf(word.slice(from, to));
      const isLong = to > cuts[count + 1] || (typed.length > 1 && !isCjk(typed[0]));
      return texts.flatMap(({ letters, field }) =>
        occurrences(typed, letters).map((found) => ({
          ...{ found, field, from, to, isLong },
          isWholeText: found.length === letters.length,
          isTail: found[0] === letters[0] && to === word.length,
        })),
      );
    }),
  );
}

function isAcrossFields(parts: readonly Part[]): boolean {
  return parts
    .filter(({ from, isWholeText }) => from === 0 && isWholeText)
    .some((head) =>
      parts.some(({ from, isTail, field }) => from === head.to && isTail && field !== head.field),
    );
}

function isInParts(parts: readonly Part[], start: number, end: number): boolean {
  const next = parts.filter(
    ({ from, isLong, isWholeText }) => from === start && (isLong || isWholeText),
  );
  return (
    start === end || [...new Set(next.map(({ to }) => to))].some((to) => isInParts(parts, to, end))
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

function withTypos(word: Letters, { letters }: Text, allowed: number): Letters[] {
  const digitsOf = (some: Letters): string => textOf(some.filter(isDigit));
  return letters.flatMap((first, at) => {
    if (allowed === 0 || !startsWord(first)) return [];
    const rest = letters.slice(at, at + word.length + allowed);
    // Each letter that the text lacks takes an edit.
    if (word.filter(({ value }) => !rest.some((one) => one.value === value)).length > allowed)
      return [];
    return editsToPrefixes(valuesOf(word), valuesOf(rest)).flatMap((edits, length) => {
      if (edits > allowed) return [];
      const found = rest.slice(0, length);
      const runsOn = found.slice(1).some(({ isFirst }) => isFirst);
      if (runsOn && (edits > 1 || word.length < 5)) return [];
      if (word.length < 4 && !found[length - 1].isLast) return [];
      return word.some(isDigit) && digitsOf(found) !== digitsOf(word) ? [] : [found];
    });
  });
}

/** The words that an English one may be a form of. */
function stemsOf(word: string): string[] {
  const without = (ending: string, plain = ''): string[] =>
    word.endsWith(ending) ? [word.slice(0, -ending.length) + plain] : [];
  return [
    without('s'),
    [...'hosxz'].flatMap((letter) => without(`${letter}es`, letter)),
    [...without('ed'), ...without('ing')].filter((stem) => !stem.endsWith('e')),
    [without('ies', 'y'), without('ied', 'y'), without('ves', 'f'), without('ing', 'e')].flat(),
  ]
    .flat()
    .filter((stem) => stem.length >= 3);
}

function withOtherEnding(word: Letters, { letters }: Text): Letters[] {
  return stemsOf(textOf(word))
    .flatMap((stem) => occurrences([...stem], letters))
    .filter((found) => startsWord(found[0]) && wordFrom(found, 0).length === found.length);
}

/** For each word of the query, functions that give its places in some texts by each way. */
function findersOf(query: string) {
  const plain = withPlusAsPunctuation(plainSpelling(query));
  const [words, written] = [wordsOf(plain), wordsOf(withDigraphs(plain))];
  return words.map((word, at) => {
    const spellings = written[at].length > word.length ? [word, written[at]] : [word];
    const { length } = word.filter((letter) => !isDigit(letter));
    const allowed = length < (words.length > 1 ? 2 : 4) ? 0 : length < 6 ? 1 : 2;
    const hasPieces = word.some(({ startsPiece }) => startsPiece);
    const pieces = [...word.keys()].filter((k) => hasPieces && (k === 0 || word[k].startsPiece));
    const inAny = (find: (text: Text) => Letters[]) => (texts: readonly Text[]) =>
      texts.flatMap(find);
    return {
      word,
      spellings,
      hasPieces,
      typed: inAny((text) => spellings.flatMap((one) => asTyped(one, text))),
      initials: inAny((text) => asInitials(word, text)),
      typos: inAny((text) => spellings.flatMap((one) => withTypos(one, text, allowed))),
      endings: inAny((text) => withOtherEnding(word, text)),
      parts: (texts: readonly Text[]) => partsOf(word, pieces, texts),
      halves: (texts: readonly Text[]) => partsOf(word, hasPieces ? [] : [...word.keys()], texts),
    };
  });
}

type Outcome = 'typed' | 'forgiven' | 'missing';

/**
 * Prepares a list of rows of fields. The result says how a row has each word of a query. It knows none
 * of the limits on what counts in a long query.
 */
export function referenceIndex(
  rows: readonly (readonly Field[])[],
): (query: string, typos?: boolean) => (row: number) => Outcome[] {
  const spelt = rows.map(textsOf);
  return (query, typos = false) => {
    const finders = findersOf(query);
    return (row) =>
      finders.map((find) => {
        const texts = spelt[row];
        if (find.typed(texts).length > 0 || find.initials(texts).length > 0) return 'typed';
        const parts = find.parts(texts);
        if (isInParts(parts, 0, find.word.length) || isAcrossFields(parts)) return 'typed';
        if (!typos) return 'missing';
        if (find.typos(texts).length > 0 || find.endings(texts).length > 0) return 'forgiven';
        const wholeTexts = texts.filter(({ letters }) =>
          textOf(find.word).startsWith(textOf(letters)),
        );
        return wholeTexts.length > 0 && isAcrossFields(find.halves(texts)) ? 'forgiven' : 'missing';
      });
  };
}

/** The letters of each spelling of a text. */
export function referenceLetters(text: string): string[] {
  return textsOf([text]).map(({ letters }) => textOf(letters));
}

/** The letters of each spelling of each word of a query. */
export function referenceWords(query: string): string[][] {
  return findersOf(query).map(({ spellings }) => spellings.map(textOf));
}

/**
 * What `highlightRanges` gives. With `typos` it gives no more than this, which has every place that could
 * be forgiven, and not just the nearest.
 */
export function referenceRanges(
  text: string,
  query: string,
  typos = false,
): { start: number; end: number }[] {
  const texts = textsOf([text]);
  const marked = findersOf(query).flatMap((find) => {
    const typed = find.typed(texts);
    const starts = typed.filter(([first]) => startsWord(first));
    const initials = find.initials(texts);
    if (starts.length > 0) return starts;
    if (initials.length === 0 && typed.length > 0) return typed;
    const parts = find
      .parts(texts)
      .filter((part) => part.isLong || part.isWholeText || part.isTail);
    const found = [...initials, ...parts.map((part) => part.found)];
    if (!typos || initials.length > 0) return found;
    const halves = find.halves(texts).filter((part) => part.isWholeText || part.isTail);
    return [
      ...found,
      ...find.typos(texts),
      ...find.endings(texts),
      ...halves.map((half) => half.found),
    ];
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
