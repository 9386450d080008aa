// Finds the escapes that start at one position. Each part of an escape may itself be escaped, as the
// `%` of `%2540` is, so the grammar walks over the escapes of one layer fewer.

import { IN_STRING, INVISIBLE, RARE_ESCAPES, type State, USUAL_ESCAPES } from './grammar.ts';
import { type Escape, Walk } from './walk.ts';

/** A sequence that goes on for longer is taken for none, so that a stream need not wait for its end. */
const LONGEST_SEQUENCE = 4096 + '#033'.length;

/** A program such as `grep` may colour half an escape. It puts four sequences in a row at most. */
const MOST_SEQUENCES_INSIDE = 4;

/** All that starts at one position. */
export interface Parse {
  readonly escapes: readonly Escape[];
  /** How many units it depends on. They reach beyond the text if more text could matter. */
  readonly seen: number;
  /** Whether any of those were read as the inside of a terminal's string. */
  readonly hasString: boolean;
}

interface Thread {
  readonly state: State;
  readonly layers: number;
  readonly isRare: boolean;
  readonly hides: boolean;
  readonly count: number;
  /** How many sequences it has just passed over. */
  readonly passed: number;
  /** Once it is inside a string, how that was opened. */
  readonly opening: string | undefined;
}

const FRESH = [USUAL_ESCAPES, RARE_ESCAPES].map(
  (state): Thread => ({
    state,
    layers: 1,
    isRare: state === RARE_ESCAPES,
    hides: false,
    count: 0,
    passed: 0,
    opening: undefined,
  }),
);

class Parser extends Walk<Thread> {
  readonly #start: number;
  readonly #inner: (position: number) => Parse;
  readonly #escapes: Escape[] = [];
  #seenEnd = 0;
  #hasString = false;

  constructor(text: string, start: number, inner: (position: number) => Parse) {
    super(text);
    this.#start = start;
    this.#inner = inner;
  }

  parse(): Parse {
    this.read(this.#start, this.#start + 1);
    this.readOn();
    const end = this.threads.length > 0 ? this.text.length + 1 : this.#seenEnd;
    const seen = Math.max(end, this.#seenEnd) - this.#start;
    return { escapes: this.#escapes, seen, hasString: this.#hasString };
  }

  protected escapesHere(): readonly Escape[] {
    if (this.threads.length === 0 && this.position > this.#start) return [];
    const { escapes, seen, hasString } = this.#inner(this.position);
    this.#seenEnd = Math.max(this.#seenEnd, this.position + Math.max(seen, 1));
    this.#hasString ||= hasString;
    return escapes;
  }

  protected begin(codePoint: number, via: Escape | undefined): void {
    if (codePoint === INVISIBLE) return;
    for (const thread of FRESH) this.follow(thread, codePoint, via);
  }

  protected follow(thread: Thread, codePoint: number, via: Escape | undefined): void {
    // No string goes on past the next one that is opened alike, or a run of them would take long.
    if (thread.opening !== undefined && this.text.startsWith(thread.opening, this.position)) return;
    const layers = Math.max(thread.layers, 1 + (via?.layers ?? 0));
    const isRare = thread.isRare || via?.isRare === true;
    const hides = thread.hides || via?.hides === true;
    if (codePoint === INVISIBLE) {
      const passed = thread.passed + Number(via !== undefined);
      const { state, count, opening } = thread;
      if (passed <= MOST_SEQUENCES_INSIDE)
        this.keep({ state, layers, isRare, hides, count, passed, opening });
      return;
    }

    const count = thread.count + 1;
    for (const state of count > LONGEST_SEQUENCE ? [] : thread.state(codePoint)) {
      if (typeof state === 'number') {
        const length = this.end - this.#start;
        this.#add({
          length,
          codePoint: state,
          layers,
          isRare,
          hides: hides || state === INVISIBLE,
        });
        continue;
      }
      let { opening } = thread;
      if (state === IN_STRING) opening ??= this.text.slice(this.#start, this.end);
      this.#hasString ||= state === IN_STRING;
      this.keep({ state, layers, isRare, hides, count, passed: 0, opening });
    }
  }

  protected stateOf(thread: Thread): State {
    return thread.state;
  }

  protected merged(first: Thread, second: Thread): Thread {
    return second.layers < first.layers ? second : first;
  }

  #add(found: Escape): void {
    const escapes = this.#escapes;
    const at = escapes.findLastIndex(
      ({ length, codePoint }) => length === found.length && codePoint === found.codePoint,
    );
    if (at < 0) escapes.push(found);
    else if (rankOf(found) < rankOf(escapes[at])) escapes[at] = found;
  }
}

/** Of two ways to spell one thing, the one with fewer layers is kept, and then the usual one. */
const rankOf = ({ layers, isRare }: Escape): number => 2 * layers + Number(isRare);

/** `inner` gives the same for any position, with one layer fewer. */
export function parseAt(text: string, start: number, inner: (position: number) => Parse): Parse {
  return new Parser(text, start, inner).parse();
}
