import { checkString, wrongValue } from '../strings/arguments.ts';
import { CUT, FIRST, IDENTITY, isDigit, isLetter, PUNCTUATION, SPACED } from './cells.ts';
import { MOST_INITIALS } from './initials.ts';
import { MOST_PIECES, Parts } from './parts.ts';
import { Pattern } from './pattern.ts';
import { Phrase } from './phrase.ts';
import { MOST_WORDS } from './rules.ts';
import { AND, DIGRAPHS, PLUS, Speller } from './spelling.ts';
import { editsAllowed } from './typos.ts';

const LONGEST_QUERY = 1000;
/** Up to here, what is being typed is more often the start of a name than a word inside another. */
const LONGEST_OPEN = 5;

/** A word of a query, and the ways in which it may be found. */
export interface Word {
  /** Its plain spelling, and one with digraphs if it has umlauts. Either will do. */
  readonly patterns: readonly Pattern[];
  /** Whether it is taken to be unfinished. */
  readonly isOpen: boolean;
  readonly parts: Parts | undefined;
  readonly mayBeInitials: boolean;
  /** The edits that it may be off by. */
  readonly edits: number;
}

export interface Query {
  readonly phrase: Phrase;
  /** The words that count, the longest first. */
  readonly words: readonly Word[];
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

/** The indexes of the words that count: different ones before repeats, and longer ones first. */
function chooseWords(words: readonly number[][]): number[] {
  if (words.length === 1) return [0];
  const seen = new Set<string>();
  const isNew = (cells: number[], prefix: string): boolean =>
    seen.size < seen.add(prefix + cells.map((cell) => cell & IDENTITY).join()).size;
  return words
    .flatMap((cells, index) => {
      const letters = cells.filter(isLetter);
      return isNew(cells, '') ? { index, worth: isNew(letters, '=') ? letters.length : 0 } : [];
    })
    .sort((a, b) => b.worth - a.worth)
    .slice(0, MOST_WORDS)
    .map(({ index }) => index);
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
export function parseQuery(query: unknown, typos: boolean): Query {
  checkString(query, 'query');
  if (query.length > LONGEST_QUERY) {
    throw wrongValue('query', `at most ${LONGEST_QUERY} code units long`, query);
  }
  const spelt = spellingsOf(query);
  const plain = splitWords(spelt(0));
  const written = spelt(DIGRAPHS) === spelt(0) ? plain : splitWords(spelt(DIGRAPHS));
  let piecesLeft = MOST_PIECES;

  const words = chooseWords(plain).map((index): Word => {
    const patterns = [new Pattern(plain[index])];
    if (written[index].length > plain[index].length) patterns.push(new Pattern(written[index]));
    const letters = plain[index].filter(isLetter);
    const hasDigit = letters.some(isDigit);
    const isCjk = letters.some((cell) => cell & CUT);
    const cuts = isCjk ? [...letters.keys()].filter((at) => at === 0 || letters[at] & CUT) : [];
    const hasParts = cuts.length > 1 && cuts.length <= piecesLeft;
    if (hasParts) piecesLeft -= cuts.length;
    const isShort =
      letters.length <= LONGEST_OPEN && index === plain.length - 1 && !query.endsWith(' ');
    return {
      patterns,
      isOpen: isShort && !hasDigit && !isCjk && patterns[0].accents.length === 0,
      parts: hasParts ? new Parts(patterns[0], cuts) : undefined,
      mayBeInitials: letters.length > 1 && letters.length <= MOST_INITIALS && !hasDigit,
      edits: typos && !hasDigit ? editsAllowed(letters.length) : 0,
    };
  });
  const spellings = new Set([0, DIGRAPHS, AND, DIGRAPHS | AND].map(spelt));
  return { phrase: new Phrase([...spellings], plain.length), words };
}
