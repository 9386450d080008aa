// The parser is slow, and a log has the same few escapes over and over. So what it finds is kept in a
// trie of their spellings, which the addon reads too: native/redact/stops.h describes the layout.

import { unitAt } from '../../strings/utf16.ts';
import { INVISIBLE } from './grammar.ts';
import type { Parse } from './parser.ts';
import type { Escape } from './walk.ts';

/** No spelling in the trie is longer. */
export const LONGEST_SPELLING = 32;

/** The grammar tells no two units from here on apart, but for the invisible one. */
const FIRST_OTHER = 0xa0;
const NODE_SIZE = 1 + FIRST_OTHER + 2;
const INNER = 0;

/** At either limit the trie starts afresh. */
const TRIE_SIZE = 2 ** 20;
const MOST_LEAVES = 2 ** 14;

export interface Spelling extends Parse {
  /** The escapes whose letters differ from those of the text as it stands. */
  readonly ofLetters: readonly Escape[];
}

const columnOf = (unit: number): number =>
  1 + (unit < FIRST_OTHER ? unit : FIRST_OTHER + Number(unit === INVISIBLE));

class Spellings {
  readonly trie = new Int32Array(TRIE_SIZE);
  #size = NODE_SIZE;
  #leaves: Spelling[] = [];

  get(text: string, start: number): Spelling | undefined {
    const { trie } = this;
    for (let index = start, node = 0; index < text.length; index++) {
      node = trie[node + columnOf(unitAt(text, index))];
      if (node === 0) break;
      if (trie[node] !== INNER) return this.#leaves[trie[node] - 1];
    }
    return undefined;
  }

  /** Returns false if it cannot be kept. What a terminal's string says may be a secret. */
  add(text: string, start: number, spelling: Spelling): boolean {
    const { seen, hasString, ofLetters } = spelling;
    if (hasString || seen > LONGEST_SPELLING || start + seen > text.length) return false;
    const leaf = ofLetters.flatMap(({ length, codePoint }) => [length, codePoint]);
    const isFull = this.#size + seen * NODE_SIZE + leaf.length > TRIE_SIZE;
    if (isFull || this.#leaves.length === MOST_LEAVES) this.#clear();

    const { trie } = this;
    let link = columnOf(unitAt(text, start));
    for (let index = start + 1; index < start + seen; index++) {
      trie[link] ||= this.#allocate(NODE_SIZE);
      link = trie[link] + columnOf(unitAt(text, index));
    }
    trie[link] = this.#allocate(2 + leaf.length);
    trie.set([this.#leaves.push(spelling), ofLetters.length, ...leaf], trie[link]);
    return true;
  }

  #allocate(size: number): number {
    this.#size += size;
    return this.#size - size;
  }

  #clear(): void {
    this.trie.fill(0, 0, this.#size);
    this.#size = NODE_SIZE;
    this.#leaves = [];
  }
}

let shared: Spellings | undefined;

export function knownSpellings(): Spellings {
  shared ??= new Spellings();
  return shared;
}
