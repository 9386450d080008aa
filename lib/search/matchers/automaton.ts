import { boundariesBack } from '../../keys/boundaries.ts';
import { characterEnd } from '../../keys/characters.ts';
import { isMark } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { ListMatch } from '../match.ts';
import type { WordEdges } from '../words.ts';
import { allowsParts, type Matcher } from './matcher.ts';
import { Transitions } from './transitions.ts';
import { ROOT, Trie } from './trie.ts';

/** Setting up the table of transitions takes about as long as this many steps without it. */
const STEPS_BEFORE_TABLE = 2048;

/**
 * Any number of keys, found in one pass over the key of the text. Of matches that overlap, the
 * leftmost wins, then the longest, then the first in the list.
 */
export class Automaton implements Matcher {
  readonly table: KeyTable;
  readonly onlyKey: string | undefined;
  readonly initials = new Set<string>();
  readonly #trie: Trie;
  /**
   * A ring with an entry for each of the last units of key that were read: the offset of its
   * character, complemented unless the unit is the first of that character.
   */
  readonly #starts: Int32Array;
  #transitions: Transitions | undefined;
  #steps = 0;

  // These last for one call, which runs none of the caller's code.
  #state = ROOT;
  #slot = 0;
  #best: ListMatch | undefined;
  /** The needles that have matched from the character that the best match starts with. */
  readonly #rivals = new Set<number>();

  constructor(keys: readonly string[], table: KeyTable) {
    this.table = table;
    this.onlyKey = keys.length === 1 ? keys[0] : undefined;
    for (const [initial] of keys) if (initial !== undefined) this.initials.add(initial);
    this.#trie = new Trie(keys);
    this.#starts = new Int32Array(2 ** (32 - Math.clz32(this.#trie.longest)));
  }

  find(text: string, from: number, words: WordEdges | undefined): ListMatch | undefined {
    const result = this.scan(text, from, text.length, words);
    return typeof result === 'number' ? undefined : result;
  }

  /** As `find`, but it may give up at any character from `until` on, and returns the index of that. */
  scan(
    text: string,
    from: number,
    until: number,
    words: WordEdges | undefined,
  ): ListMatch | number {
    this.#state = ROOT;
    this.#best = undefined;
    let index = from;
    while (index < text.length) {
      const best = this.#best as ListMatch | undefined;
      if (best !== undefined) {
        // A match stands once nothing that began as early can still end.
        if (this.#state === ROOT || this.#offsetOf(this.#state) > best.start) break;
      } else if (index < until) {
        index = this.#glide(text, index, until);
        if (index === text.length) break;
      } else if (this.#state === ROOT) {
        break;
      }
      index = this.#readCharacter(text, index, words);
    }
    const match = this.#best ?? index;
    this.#best = undefined;
    return match;
  }

  firstOpenStart(text: string, from: number, words: WordEdges | undefined): number {
    const { longest, hasChildren, fallbacks } = this.#trie;
    this.#state = ROOT;
    let index = boundariesBack(text, text.length, longest, this.table, from);
    while (index < text.length) index = this.#readCharacter(text, index, words);
    this.#best = undefined;
    for (let state = this.#state; state !== ROOT; state = fallbacks[state]) {
      if (hasChildren[state] && this.#mayBeginMatch(state, words)) return this.#offsetOf(state);
    }
    return text.length;
  }

  #glide(text: string, start: number, end: number): number {
    if (this.#transitions === undefined) {
      if (++this.#steps < STEPS_BEFORE_TABLE) return start;
      this.#transitions = new Transitions(this.#trie, this.table);
    }
    const stop = this.#transitions.glide(text, start, end, this.#state);
    this.#state = this.#transitions.state;
    // Only the units that the state stands for can still be part of a match.
    const first = Math.max(start, stop - this.#trie.depths[this.#state]);
    for (let index = first; index < stop; index++) this.#remember(index);
    return stop;
  }

  /** Reads the key of the character at `start`, notes the matches that end in it, and returns its end. */
  #readCharacter(text: string, start: number, words: WordEdges | undefined): number {
    const { table } = this;
    if (table.isPlainAt(text, start)) {
      const unit = text.charCodeAt(start);
      const before = this.#state;
      if (this.#read(table.units[unit], start)) {
        this.#noteMatches(start + 1, words);
      } else if (!isMark(table.joiningAt(text, start))) {
        this.#transitions?.add(before, unit, this.#state);
      }
      return start + 1;
    }
    const end = characterEnd(text, start, table);
    const key = table.keyOfCharacter(text, start, end);
    for (let at = 0; at < key.length; at++) {
      const endsKey = this.#read(key.charCodeAt(at), at === 0 ? start : ~start);
      if (endsKey && (at === key.length - 1 || allowsParts(table, words))) {
        this.#noteMatches(end, words);
      }
    }
    return end;
  }

  /** Reads one unit of key, and returns whether some key ends with it. */
  #read(unit: number, entry: number): boolean {
    this.#remember(entry);
    this.#state = this.#trie.next(this.#state, unit);
    return this.#trie.outputs[this.#state] !== ROOT;
  }

  #remember(entry: number): void {
    this.#starts[this.#slot] = entry;
    this.#slot = (this.#slot + 1) & (this.#starts.length - 1);
  }

  /** Weighs each key that ends here against the best match so far, the longest first. */
  #noteMatches(end: number, words: WordEdges | undefined): void {
    if (words !== undefined && !words.has(end)) return;
    const { outputs, fallbacks, needles } = this.#trie;
    for (let state = outputs[this.#state]; state !== ROOT; state = outputs[fallbacks[state]]) {
      const best = this.#best;
      const start = this.#offsetOf(state);
      if (best !== undefined && start > best.start) return;
      const needle = needles[state];
      if (allowsParts(this.table, words) && this.#isRepeat(needle, start)) continue;
      const wins = !best || start < best.start || end > best.end || needle < best.needle;
      if (wins && this.#mayBeginMatch(state, words)) this.#best = { start, end, needle };
    }
  }

  /** A needle can begin twice in one character, as `ss` does in `ßs`. Only the first counts. */
  #isRepeat(needle: number, start: number): boolean {
    const rivals = this.#rivals;
    if (start !== this.#best?.start) rivals.clear();
    return rivals.size === rivals.add(needle).size;
  }

  /** The entry for the first of the units that `state` stands for. */
  #entryOf(state: number): number {
    return this.#starts[(this.#slot - this.#trie.depths[state]) & (this.#starts.length - 1)];
  }

  #offsetOf(state: number): number {
    const entry = this.#entryOf(state);
    return entry < 0 ? ~entry : entry;
  }

  #mayBeginMatch(state: number, words: WordEdges | undefined): boolean {
    const entry = this.#entryOf(state);
    return entry < 0 ? allowsParts(this.table, words) : words === undefined || words.has(entry);
  }
}
