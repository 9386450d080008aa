import { codePointAt, unitCount } from '../../strings/utf16.ts';

/** One way to read the text from an opener on as a single code point. */
export interface Escape {
  readonly length: number;
  readonly codePoint: number;
  /** It is 1 for `%40`, and 2 for `%2540`. */
  readonly layers: number;
  readonly isRare: boolean;
  /** Whether it is a terminal's sequence or has one inside, so that any text may lie unread in it. */
  readonly hides: boolean;
}

/**
 * Reads a text in every way at once. At each position there is the code point that stands there, and
 * there may be escapes, which end further on. Each thread follows all of them. Threads that meet in one
 * state become one, so the time is linear however many ways there are.
 */
export abstract class Walk<Thread> {
  protected readonly text: string;
  /** Where the code point that is being followed starts and ends. */
  protected position = 0;
  protected end = 0;
  /** Those at `position`. */
  protected threads: Thread[] = [];
  /** Those that an escape has taken further, by where it ends. */
  #ahead: Map<number, Thread[]> | undefined;
  #kept: Thread[] = [];

  constructor(text: string) {
    this.text = text;
  }

  /** The escapes at `position`. It is asked once for each step. */
  protected abstract escapesHere(): readonly Escape[];

  /** These two pass the threads that come of a code point to `keep`. `via` is its escape, if it has one. */
  protected abstract begin(codePoint: number, via: Escape | undefined): void;
  protected abstract follow(thread: Thread, codePoint: number, via: Escape | undefined): void;

  /** Threads with the same state have the same future. */
  protected abstract stateOf(thread: Thread): unknown;
  protected abstract merged(first: Thread, second: Thread): Thread;

  protected keep(thread: Thread): void {
    this.#kept.push(thread);
  }

  /** Goes on to `to`, and begins threads at each position from `from` on that it has not passed. */
  protected read(from: number, to: number): void {
    while (this.position < from && !this.#isIdle) this.#step(false);
    this.position = Math.max(this.position, from);
    while (this.position < to) this.#step(true);
  }

  /** Goes on for as long as there are threads. Those that are left have reached the end of the text. */
  protected readOn(): void {
    while (this.position < this.text.length && !this.#isIdle) this.#step(false);
  }

  protected get allThreads(): Thread[] {
    return this.threads.concat(...(this.#ahead?.values() ?? []));
  }

  get #isIdle(): boolean {
    return this.threads.length === 0 && !this.#ahead?.size;
  }

  #step(begins: boolean): void {
    for (const via of this.escapesHere()) {
      const end = this.position + via.length;
      this.#ahead ??= new Map();
      const arrivals = this.#take(via.codePoint, via, end, begins, this.#ahead.get(end) ?? []);
      if (arrivals.length > 0) this.#ahead.set(end, arrivals);
    }
    const codePoint = codePointAt(this.text, this.position);
    const end = this.position + unitCount(codePoint);
    const arrivals = this.#ahead?.get(end);
    const threads = this.#take(codePoint, undefined, end, begins, arrivals ?? []);
    if (arrivals !== undefined) this.#ahead?.delete(end);
    this.threads = arrivals !== undefined && threads.length > 1 ? this.#distinct(threads) : threads;
    this.position = end;
  }

  #take(
    codePoint: number,
    via: Escape | undefined,
    end: number,
    begins: boolean,
    kept: Thread[],
  ): Thread[] {
    this.end = end;
    this.#kept = kept;
    for (const thread of this.threads) this.follow(thread, codePoint, via);
    if (begins) this.begin(codePoint, via);
    return kept;
  }

  #distinct(threads: readonly Thread[]): Thread[] {
    const byState = new Map<unknown, Thread>();
    for (const thread of threads) {
      const state = this.stateOf(thread);
      const rival = byState.get(state);
      byState.set(state, rival === undefined ? thread : this.merged(rival, thread));
    }
    return [...byState.values()];
  }
}
