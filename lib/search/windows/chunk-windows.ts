import { wrongType } from '../../arguments.ts';
import type { Text } from '../match.ts';
import { type Search, WHOLE_WORD } from '../search.ts';
import { contextBefore } from '../words.ts';
import { matchesInBytes } from './bytes.ts';
import { Openings } from './openings.ts';
import {
  checkAttached,
  contextBeforeBytes,
  decode,
  isBytes,
  joinBytes,
  sequenceBoundary,
} from './utf8.ts';
import { matchesInWindow, type WindowMatches } from './window.ts';

/** The most units or bytes that a stream holds back. */
const MOST_HELD = 1_048_576;

/**
 * What is held back is searched again with each chunk. From this length on that is paid for from a
 * budget, which each new unit adds to, so that tiny chunks do not make the time quadratic.
 */
const LONG_HOLD = 256;
const FULL_BUDGET = 1 << 22;
const BUDGET_PER_UNIT = 4;

const SEAM_LENGTH = 128;

function join(parts: readonly Text[]): Text {
  const last = parts[parts.length - 1];
  return typeof last === 'string' ? parts.join('') : joinBytes(parts as Uint8Array[], last);
}

/** Makes windows of the chunks of one stream: each is what the last left open, and what came since. */
export class ChunkWindows {
  /** Where the current window starts in the stream. */
  offset = 0;
  readonly #search: Search;
  #openings: Openings | undefined;
  /** Empty, and of the kind of the chunks. */
  #nothing: Text | undefined;
  /** Copies, since a producer may reuse a chunk. */
  #parts: Text[] = [];
  #length = 0;
  #budget = FULL_BUDGET;
  #before = '';

  constructor(search: Search) {
    this.#search = search;
  }

  /** Takes a chunk, and yields its windows. Each must be searched before the next is asked for. */
  *windowsOf(chunk: unknown): Generator<Text> {
    this.#check(chunk);
    let rest = chunk;
    if (typeof chunk !== 'string' && this.#length > 0 && chunk.length > 4 * SEAM_LENGTH) {
      // Joining a chunk to what is held would take as long as searching it, so only a seam is joined.
      yield* this.#add(chunk.subarray(0, SEAM_LENGTH));
      const isHeldInChunk = this.#length <= SEAM_LENGTH;
      rest = chunk.subarray(SEAM_LENGTH - (isHeldInChunk ? this.#length : 0));
      if (isHeldInChunk) [this.#parts, this.#length] = [[], 0];
    }
    yield* this.#add(rest);
  }

  /** The window at the end of the stream. */
  last(): Text {
    return join([...this.#parts, this.#nothing ?? '']);
  }

  /** Searches the current window, and holds back what it leaves open. */
  *matchesIn(window: Text, isLast: boolean): WindowMatches {
    const around = { offset: this.offset, isLast, before: this.#before, after: '' };
    let settled = yield* typeof window === 'string'
      ? matchesInWindow(this.#search, window, around)
      : matchesInBytes(this.#search, window, around);
    if (isLast) return settled;
    if (this.#mayPass(window, settled)) settled = window.length;
    this.#hold(window, settled);
    return settled;
  }

  /** The window that `part` completes, if it is time for one. */
  #add(part: Text): Text[] {
    if (part.length === 0) return [];
    const cost = this.#length < LONG_HOLD ? 0 : this.#length;
    this.#budget = Math.min(this.#budget + BUDGET_PER_UNIT * part.length, FULL_BUDGET);
    this.#length += part.length;
    if (cost > this.#budget && this.#length <= MOST_HELD) {
      this.#parts.push(join([part]));
      return [];
    }
    this.#budget -= cost;
    return [this.#parts.length === 0 ? part : join([...this.#parts, part])];
  }

  #check(chunk: unknown): asserts chunk is Text {
    const bytes = isBytes(chunk);
    if (!bytes && typeof chunk !== 'string') {
      throw wrongType('each chunk', 'a string or a Uint8Array', chunk);
    }
    this.#nothing ??= bytes ? joinBytes([], chunk) : '';
    if (typeof chunk !== typeof this.#nothing) {
      throw wrongType(
        'each chunk',
        `${bytes ? 'a string' : 'a Uint8Array'}, as the first was`,
        chunk,
      );
    }
    if (bytes) checkAttached(chunk, 'each chunk');
  }

  /** Whether what the window leaves open from `start` on cannot be part of a match after all. */
  #mayPass(window: Text, start: number): boolean {
    const { matcher } = this.#search;
    if (!matcher.table.normalizes) return false;
    this.#openings ??= new Openings(matcher);
    if (typeof window === 'string') return this.#openings.rulesOut(window.slice(start));
    const isWhole = sequenceBoundary(window, window.length, start) === window.length;
    return isWhole && this.#openings.rulesOut(decode(window, start, window.length));
  }

  #hold(window: Text, start: number): void {
    const length = window.length - start;
    const isString = typeof window === 'string';
    if (length > MOST_HELD) {
      throw new RangeError(
        `a stream may hold back at most ${MOST_HELD} ${isString ? 'code units' : 'bytes'}, ` +
          `but a match that may start at offset ${this.offset + start} is still open after more`,
      );
    }
    if (this.#search.flags & WHOLE_WORD) {
      const context = isString
        ? contextBefore(window, start)
        : contextBeforeBytes(window, 0, start);
      this.#before = context || this.#before;
    }
    this.#parts =
      length === 0 ? [] : [join([isString ? window.slice(start) : window.subarray(start)])];
    this.#length = length;
    this.offset += start;
  }
}
