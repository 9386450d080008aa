import { forgetLastMatch } from '../../host/patterns.ts';
import type { Finder, Findings, Keys, Part } from '../../search/masking/index.ts';
import { Lattice } from '../escapes/lattice.ts';
import { LONGEST_SPELLING } from '../escapes/spellings.ts';
import type { Settings } from '../options.ts';
import type { TermList } from '../terms/term-list.ts';
import { LITERAL_WORDS, WORD_CONTEXT } from '../words.ts';
import { Candidates } from './candidates.ts';
import { findingsIn } from './findings.ts';
import { longRunsIn } from './long-runs.ts';
import type { Scene } from './scene.ts';
import { stopsIn } from './stops.ts';

/** What the engine runs over a text or a stream. */
export class TermFinder implements Finder {
  readonly words = LITERAL_WORDS;
  readonly skipsMalformed: boolean;
  readonly context: number;
  readonly #list: TermList;
  readonly #literal: boolean;

  constructor(list: TermList, { literal, skipsMalformed }: Settings) {
    this.skipsMalformed = skipsMalformed;
    this.context = literal ? 0 : WORD_CONTEXT + LONGEST_SPELLING;
    this.#list = list;
    this.#literal = literal;
  }

  get keys(): Keys | undefined {
    return this.#list.keys;
  }

  /** Whether the hot pass alone shows that `text` has nothing to mask, as it does for most lines. */
  passes(text: string): boolean {
    const { keys, alphabet } = this.#list;
    if (keys !== undefined) return !keys.occurIn(text);
    const stops = stopsIn(text, 0, true, alphabet, this.#list.index.anchors);
    return stops.length === 0 && this.#needsAnchor(text);
  }

  /** Whether no string of `json` can have anything to mask. Anchors are read through its escapes too. */
  passesJson(json: string): boolean {
    if (this.#literal) return !json.includes('\\') && this.passes(json);
    if (this.passes(json)) return true;
    const part = { text: json, from: 0, isLast: true, words: this.words.edgesOf(json, 0) };
    const { found, tangles } = new Candidates(this.#sceneOf(part));
    return found.size === 0 && tangles.length === 0 && this.#needsAnchor(json);
  }

  find(part: Part): Findings {
    const findings = findingsIn(this.#sceneOf(part), (entry) => this.#list.has(entry));
    forgetLastMatch();
    return findings;
  }

  /** Whether nothing in `text` is masked without an anchor. */
  #needsAnchor(text: string): boolean {
    const { index, alphabet } = this.#list;
    return index.unanchored.length === 0 && longRunsIn(text, alphabet.table).length === 0;
  }

  #sceneOf({ text, from, isLast, words }: Part): Scene {
    const { alphabet, index } = this.#list;
    const lattice = new Lattice(text, isLast, !this.#literal);
    return { text, from, isLast, words, lattice, alphabet, index };
  }
}
