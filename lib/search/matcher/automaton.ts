import { characterEnd, startOfTail } from '../../keys/characters.ts';
import { IGNORABLE } from '../../keys/joining.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { ListMatch } from '../match.ts';
import type { OpenCharacter } from './continuations.ts';
import type { Matcher } from './matcher.ts';
import { Selection } from './selection.ts';
import { NO_NEEDLE, ROOT, type Trie } from './trie.ts';
import type { WordEdges } from './words.ts';

/**
 * One run of an Aho-Corasick automaton over the key of a text, a character at a time. It meets every
 * occurrence of every key, and offers those that the rules allow to a `Selection`.
 */
export class Automaton {
  readonly #overlaps: boolean;
  readonly #table: KeyTable;
  readonly #trie: Trie;
  readonly #words: WordEdges | undefined;
  readonly #selection: Selection;
  /** Whether a key may cover only a part of the first and the last character of its match. */
  readonly #allowsParts: boolean;
  /**
   * A ring with an entry for each of the last units of key that were read: the offset of its
   * character, complemented unless the unit is the first of that character.
   */
  readonly #starts: number[] = [];
  readonly #slotMask: number;
  #slot = 0;
  #state = ROOT;

  constructor(matcher: Matcher, words: WordEdges | undefined) {
    this.#overlaps = matcher.rules.overlaps;
    this.#table = matcher.table;
    this.#trie = matcher.trie;
    this.#words = words;
    this.#selection = new Selection(this.#overlaps);
    this.#allowsParts = matcher.table.isSearch && words === undefined;
    this.#slotMask = -1 >>> Math.clz32(this.#trie.longest | 1);
  }

  /** Whether no match is pending or under way. */
  get isIdle(): boolean {
    return this.#state === ROOT && this.#selection.first === undefined;
  }

  /** Reads from `start` until a match stands, it is idle past `until`, or the text ends. Returns how far. */
  read(text: string, start: number, until: number, end: number): number {
    const table = this.#table;
    const trie = this.#trie;
    let index = start;
    do {
      if (table.isPlainAt(text, index)) {
        const endsKey = this.#readUnit(table.units[text.charCodeAt(index)], index++);
        if (endsKey) this.#offer(index);
      } else {
        index = this.#readCharacter(text, index);
      }
      while (this.#state !== ROOT && !trie.hasChild(this.#state))
        this.#state = trie.fallbacks[this.#state];
    } while (
      (this.#state !== ROOT || index < until) &&
      index < end &&
      this.peek(this.firstLiveStart(index)) === undefined
    );
    return index;
  }

  /** The first place where a match is under way, or else `index`, which is how far it has read. */
  firstLiveStart(index: number): number {
    return this.#state === ROOT ? index : this.#startOf(this.#state);
  }

  /** At the end of a chunk: the first place where more text could complete a match, or else `index`. */
  firstOpenStart(index: number, last: OpenCharacter | undefined): number {
    const trie = this.#trie;
    for (let state = this.#state; state !== ROOT; state = trie.fallbacks[state]) {
      const goesOn = trie.hasChild(state) && (last === undefined || last.continues(state));
      if (goesOn && this.#mayStartMatch(state)) return this.#startOf(state);
    }
    return last?.firstStart ?? index;
  }

  /** The first pending match, if it starts before `limit`. */
  peek(limit: number): ListMatch | undefined {
    const { first } = this.#selection;
    return first !== undefined && first.start < limit ? first : undefined;
  }

  /** Lets go of the match that `peek` gave. */
  accept({ end }: ListMatch): void {
    this.#selection.dropFirst();
    if (this.#overlaps) return;
    while (this.#state !== ROOT && this.#startOf(this.#state) < end) {
      this.#state = this.#trie.fallbacks[this.#state];
    }
  }

  #readCharacter(text: string, start: number): number {
    const table = this.#table;
    if (table.joiningAt(text, start) === IGNORABLE) return table.endOfAlike(text, start);
    const end = characterEnd(text, start, table);
    const key = table.keyOfCharacter(text, start, end);
    const tail = key.length > 1 ? startOfTail(text, start, end, table) : start;
    for (let at = 0; at < key.length; at++) {
      const endsKey = this.#readUnit(key.charCodeAt(at), at === 0 ? start : ~tail);
      if (endsKey && (at === key.length - 1 || this.#allowsParts)) this.#offer(end);
    }
    return end;
  }

  /** Returns whether some key ends with this unit. */
  #readUnit(unit: number, entry: number): boolean {
    this.#starts[this.#slot] = entry;
    this.#slot = (this.#slot + 1) & this.#slotMask;
    this.#state = this.#trie.next(this.#state, unit);
    return this.#trie.outputs[this.#state] !== NO_NEEDLE;
  }

  /** Offers the keys that end here, the longest first, until the rest lie inside one that was taken. */
  #offer(end: number): void {
    if (this.#words?.has(end) === false) return;
    const { outputs, fallbacks, states } = this.#trie;
    for (let needle = outputs[this.#state], taken = end; needle !== NO_NEEDLE; ) {
      const state = states[needle];
      const start = this.#startOf(state);
      if (start > taken) return;
      if (this.#mayStartMatch(state) && this.#selection.offer(start, end, needle)) taken = start;
      needle = outputs[fallbacks[state]];
    }
  }

  /** The entry for the first of the units that `state` stands for. */
  #entryOf(state: number): number {
    return this.#starts[(this.#slot - this.#trie.depths[state]) & this.#slotMask];
  }

  #startOf(state: number): number {
    const entry = this.#entryOf(state);
    return entry < 0 ? ~entry : entry;
  }

  #mayStartMatch(state: number): boolean {
    const entry = this.#entryOf(state);
    return entry < 0 ? this.#allowsParts : this.#words?.has(entry) !== false;
  }
}
