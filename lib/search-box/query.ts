import { checkString, wrongType, wrongValue } from '../strings/arguments.ts';
import { ACCENT, FIRST, IDENTITY, isDigit, isLetter, PUNCTUATION, SPACED } from './text/cells.ts';
import { AND, DIGRAPHS, PLUS, Speller } from './text/spelling.ts';
import { Word } from './ways/word.ts';

const LONGEST_QUERY = 1000;
/** Each word of a query takes a pass over an item, and so does each piece of one that has parts. */
const MOST_WORDS = 10;
const MOST_PIECES = 12;
const MOST_SIGNS = 8;
const MOST_DROPPED = 2;

export type Typos = boolean | 'auto';

/** A word at its position in a query. */
export interface Term {
  readonly word: Word;
  readonly position: number;
  readonly isLast: boolean;
  /** It may still be being typed. */
  readonly isOpen: boolean;
  /** An earlier term has the same word. */
  readonly isRepeat: boolean;
}

export interface Query {
  readonly typos: Typos;
  /** The words that count, the longest first. */
  readonly terms: readonly Term[];
  /** How many of them a hit may lack. */
  readonly mostDropped: number;
  /** The spellings of the whole query, without their accents. */
  readonly spellings: readonly (readonly number[])[];
  /** Its punctuation, if it has no words. */
  readonly signs: readonly number[];
}

export function checkTypos(typos: unknown): asserts typos is Typos {
  if (typeof typos === 'boolean' || typos === 'auto') return;
  throw wrongType('options.typos', "a boolean or 'auto'", typos);
}

/**
 * Each word, with the punctuation that touches it: `-a-b c` gives `-a-`, `-b` and `c`. Punctuation that
 * touches none goes with the word before it.
 */
function splitWords(cells: readonly number[]): number[][] {
  const words: number[][] = [];
  // The punctuation since the last letter or space, and whether it touches a word before it.
  let run: number[] = [];
  let touches = false;
  for (const cell of cells) {
    if (cell & SPACED) {
      words.at(-1)?.push(...run);
      run = [];
      touches = false;
    }
    if (cell & PUNCTUATION) {
      run.push(cell);
      continue;
    }
    if (cell & FIRST) {
      if (touches) words.at(-1)?.push(...run);
      words.push(run);
      run = [];
    }
    words.at(-1)?.push(cell);
    touches = true;
  }
  words.at(-1)?.push(...run);
  return words;
}

const nameOf = (cells: number[]): string => cells.map((cell) => cell & IDENTITY).join();

/** The positions of the words that count: longer ones first, then those that differ only in marks. */
function choosePositions(words: readonly number[][]): number[] {
  if (words.length === 1) return [0];
  const names = words.map(nameOf);
  const letters = words.map((cells) => cells.filter(isLetter));
  const letterNames = letters.map(nameOf);
  const worths = words.map((_, at) => {
    if (letterNames.indexOf(letterNames[at]) === at) return letters[at].length;
    return names.indexOf(names[at]) === at ? 0 : -1;
  });
  return [...words.keys()].sort((a, b) => worths[b] - worths[a]).slice(0, MOST_WORDS);
}

const speller = /* @__PURE__ */ new Speller(64);

/** Gives the spelling of `query` in any of the other ways. A `+` before a digit is never a letter. */
function spellingsOf(query: string): (ways: number) => number[] {
  speller.length = 0;
  const applying = speller.spellPlainly(query, 0);
  const end = speller.length;
  const spellings: number[][] = [];
  for (let ways = 0; ways <= (DIGRAPHS | AND); ways++) {
    if ((ways & applying) !== ways) continue;
    const all = ways | (applying & PLUS);
    const start = all === 0 ? 0 : speller.length;
    if (all !== 0) speller.respell(0, end, all);
    spellings[ways] = [];
    for (let at = start + 1; at < speller.length; at++) spellings[ways].push(speller.cells[at]);
  }
  speller.cells.fill(0, 0, speller.length);
  return (ways) => spellings[ways & applying];
}

/** Checks `query`, and takes it apart. */
export function parseQuery(query: unknown, typos: Typos): Query {
  checkString(query, 'query');
  if (query.length > LONGEST_QUERY) {
    throw wrongValue('query', `at most ${LONGEST_QUERY} code units long`, query);
  }
  const spelt = spellingsOf(query);
  const plain = splitWords(spelt(0));
  const written = spelt(DIGRAPHS) === spelt(0) ? plain : splitWords(spelt(DIGRAPHS));
  const words = new Map<string, Word>();
  let piecesLeft = MOST_PIECES;

  const terms = choosePositions(plain).map((position): Term => {
    const cells = plain[position];
    const name = nameOf(cells);
    const same = words.get(name);
    const word = same ?? new Word(cells, written[position], piecesLeft);
    if (same === undefined && typos !== false) word.forgive(plain.length === 1);
    words.set(name, word);
    if (same === undefined) piecesLeft -= word.parts?.pieces.length ?? 0;
    const isLast = position === plain.length - 1;
    // A number is whole at any length, and an accent or a Chinese character takes several keys.
    const isPlain = !word.isCjk && !cells.some((cell) => isDigit(cell) || cell & ACCENT);
    const isOpen = isLast && isPlain && !query.endsWith(' ');
    return { word, position, isLast, isOpen, isRepeat: same !== undefined };
  });
  const all = [...new Set([0, DIGRAPHS, AND, DIGRAPHS | AND].map(spelt))];
  const spellings = all.map((cells) => cells.filter((cell) => (cell & ACCENT) === 0));
  const signs = spellings[0].slice(0, MOST_SIGNS).map((cell) => cell & IDENTITY);
  const mostDropped = Math.min(terms.length >> 1, MOST_DROPPED);
  return { typos, terms, spellings, signs, mostDropped };
}
