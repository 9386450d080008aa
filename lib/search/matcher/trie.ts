import { unitAt } from '../../strings/utf16.ts';

export const ROOT = 0;
export const NO_NEEDLE = -1;

// The bits of a state's shape.
/** The next state is a child of it. */
const GOES_ON = 1;
/** It has children in the hash table. */
const FORKS = 2;
const ENDS_KEY = 4;
/** Its depth, fallback and output are known, and so are those of all its fallbacks. */
const LINKED = 8;

/**
 * The states of an Aho-Corasick automaton: one for each prefix of a key. The states that a key adds
 * are numbered in a row, so only the step to the first of them needs a hash table. They lie in flat
 * arrays, and a list of any size or script takes 15 bytes a state and some 20 a key.
 */
export class Trie {
  /** The length of the longest key. */
  longest = 0;
  /** The last unit of each state. */
  labels: Uint16Array;
  readonly depths: Int32Array;
  /** The state of the longest proper suffix that has one. */
  readonly fallbacks: Int32Array;
  /** The first needle whose key is the longest suffix that is one, or NO_NEEDLE. */
  readonly outputs: Int32Array;
  /** The state of each needle. */
  readonly states: Int32Array;
  #shapes: Uint8Array;
  /** A hash table by parent and label, at most two thirds full. A slot is a child and its parent. */
  readonly #forks: Int32Array;
  readonly #shift: number;
  #size = 1;

  constructor(keys: readonly string[]) {
    const capacity = keys.reduce((sum, key) => sum + key.length, 1);
    this.labels = new Uint16Array(capacity);
    this.#shapes = new Uint8Array(capacity);
    this.#shift = Math.clz32(1.5 * keys.length + 1);
    this.#forks = new Int32Array(2 ** (33 - this.#shift));
    this.states = new Int32Array(keys.length);
    for (let at = 0; at < keys.length; at++) this.states[at] = this.#add(keys[at]);
    if (this.#size < capacity) {
      this.labels = this.labels.slice(0, this.#size);
      this.#shapes = this.#shapes.slice(0, this.#size);
    }
    this.depths = new Int32Array(this.#size);
    this.fallbacks = new Int32Array(this.#size);
    this.outputs = new Int32Array(this.#size);
    for (let needle = keys.length; needle-- > 0; ) this.outputs[this.states[needle]] = needle;
    this.outputs[ROOT] = NO_NEEDLE;
    this.#shapes[ROOT] = (this.#shapes[ROOT] & ~ENDS_KEY) | LINKED;
    for (let tails: Int32Array = this.#forks.slice(); tails.length > 0; ) tails = this.#link(tails);
  }

  /** Whether some key goes on from `state`. */
  hasChild(state: number): boolean {
    return (this.#shapes[state] & (GOES_ON | FORKS)) !== 0;
  }

  isKey(state: number): boolean {
    return (this.#shapes[state] & ENDS_KEY) !== 0;
  }

  /** The state that is `parent` with one more unit, or ROOT if there is none. */
  child(parent: number, unit: number): number {
    const shape = this.#shapes[parent];
    if (shape & GOES_ON && this.labels[parent + 1] === unit) return parent + 1;
    return shape & FORKS ? this.#forks[this.#slotOf(parent, unit)] : ROOT;
  }

  /** The state after reading `unit`. */
  next(from: number, unit: number): number {
    for (let state = from; ; state = this.fallbacks[state]) {
      const child = this.child(state, unit);
      if (child !== ROOT || state === ROOT) return child;
    }
  }

  /** The slot that holds this child, or the free one that would. */
  #slotOf(parent: number, unit: number): number {
    const forks = this.#forks;
    let slot = 2 * (Math.imul(Math.imul(parent, 0x85ebca6b) + unit, 0x9e3779b1) >>> this.#shift);
    for (; forks[slot] !== ROOT; slot = (slot + 2) & (forks.length - 1)) {
      if (forks[slot + 1] === parent && this.labels[forks[slot]] === unit) break;
    }
    return slot;
  }

  /** Adds the states that `key` lacks, and returns its own. */
  #add(key: string): number {
    let state = ROOT;
    for (let index = 0; index < key.length; index++) {
      const parent = state;
      const unit = unitAt(key, index);
      state = this.child(parent, unit);
      if (state !== ROOT) continue;
      state = this.#size++;
      this.labels[state] = unit;
      const goesOn = parent !== ROOT && state === parent + 1;
      this.#shapes[parent] |= goesOn ? GOES_ON : FORKS;
      if (!goesOn) this.#forks.set([state, parent], this.#slotOf(parent, unit));
    }
    this.#shapes[state] |= ENDS_KEY;
    this.longest = Math.max(this.longest, key.length);
    return state;
  }

  /**
   * A tail is a row of states, given as its first and the parent of that. This links each until it
   * must wait for another, and returns what is left of them. The shallowest never waits, so the time
   * is linear, with far fewer misses of the cache than if all went down a level at a time.
   */
  #link(tails: Int32Array): Int32Array {
    const { depths, fallbacks, outputs } = this;
    const shapes = this.#shapes;
    let left = 0;
    for (let at = 0; at < tails.length; at += 2) {
      let state = tails[at];
      let parent = tails[at + 1];
      for (; state !== ROOT && shapes[parent] & LINKED; parent = state++) {
        if (parent !== ROOT) fallbacks[state] ||= this.next(fallbacks[parent], this.labels[state]);
        if ((shapes[fallbacks[state]] & LINKED) === 0) break;
        depths[state] = depths[parent] + 1;
        if (!this.isKey(state)) outputs[state] = outputs[fallbacks[state]];
        shapes[state] |= LINKED;
        if ((shapes[state] & GOES_ON) === 0) break;
      }
      if (shapes[state] & LINKED) continue;
      tails[left++] = state;
      tails[left++] = parent;
    }
    return tails.slice(0, left);
  }
}
