import { wrongKind } from '../../strings/arguments.ts';
import { isBytes } from '../../strings/utf8.ts';
import type { Text } from '../match.ts';

/** A web stream. Safari's are not async iterable. */
interface WebStream<Chunk> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A Node stream, a web stream, a generator, an array or the like. */
export type Chunks<Chunk extends Text> = Iterable<Chunk> | AsyncIterable<Chunk> | WebStream<Chunk>;

interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

interface Reading {
  readonly done?: boolean | undefined;
  readonly value?: unknown;
}

interface Reader {
  next(): Reading | Promise<Reading>;
  return?(reason?: unknown): unknown;
  /** Is called when the chunks have ended or failed by themselves. */
  release?(): void;
}

const END: Reading = { done: true };
const ignore = (): void => {};

function readerOf(chunks: Chunks<Text>): Reader {
  // The async iterator of a web stream would not cancel it while a read waits.
  if ('getReader' in chunks) {
    const reader = chunks.getReader();
    const release = (): void => reader.releaseLock();
    const cancel = (reason: unknown): unknown => reader.cancel(reason).finally(release);
    return { next: () => reader.read(), return: cancel, release };
  }
  return Symbol.asyncIterator in chunks
    ? chunks[Symbol.asyncIterator]()
    : chunks[Symbol.iterator]();
}

/** Reads chunks as `for await` does, but can be closed at any time. */
export class Source {
  isClosed = false;
  readonly #chunks: Chunks<Text>;
  #reader: Reader | undefined;
  /** Ends the read that is waiting, if one is. */
  #interrupt: ((reading: Reading) => void) | undefined;
  #hasEnded = false;

  constructor(chunks: Chunks<Text>) {
    const ways = [Symbol.asyncIterator, Symbol.iterator, 'getReader'];
    const isObject = typeof chunks === 'object' && chunks !== null;
    if (!isObject || !ways.some((way) => way in chunks) || isBytes(chunks)) {
      const expected = 'an iterable or async iterable of strings or of Uint8Arrays';
      throw wrongKind('chunks', expected, chunks);
    }
    this.#chunks = chunks;
  }

  read(): Promise<Reading> {
    return new Promise((resolve, reject) => {
      this.#interrupt = resolve;
      this.#next().then(resolve, reject);
    });
  }

  async close(reason: unknown): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    if (this.#hasEnded) return;
    const isWaiting = this.#interrupt !== undefined;
    this.#interrupt?.(END);
    // The iterator of a Node stream is a generator, which cannot clean up before or during a read.
    const stream = this.#chunks as Partial<NodeStream>;
    if ((isWaiting || this.#reader === undefined) && typeof stream.destroy === 'function') {
      // A file that is still being opened may yet fail, and no one else listens.
      stream.on?.('error', ignore);
      stream.destroy();
    }
    const closing = Promise.resolve((this.#reader ?? readerOf(this.#chunks)).return?.(reason));
    // Any other generator closes only once its read is over, which may be never.
    if (isWaiting) closing.catch(ignore);
    else await closing;
  }

  async #next(): Promise<Reading> {
    let reading = END;
    try {
      this.#reader ??= readerOf(this.#chunks);
      const { done, value } = await this.#reader.next();
      if (!done) reading = { value: await value };
      return reading;
    } finally {
      this.#interrupt = undefined;
      this.#hasEnded = reading === END;
      if (this.#hasEnded) this.#reader?.release?.();
    }
  }
}
