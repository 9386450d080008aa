import { hasKernels } from '../../backend/tiers.ts';
import { openCharacterStart } from '../../keys/characters.ts';
import { Decoded } from '../../strings/decoded.ts';
import {
  byteLength,
  checkLength,
  sequenceBoundary,
  sequenceLength,
  validEnd,
} from '../../strings/utf8.ts';
import type { Filter } from '../filters/filter.ts';
import type { Cursor, Match } from '../match.ts';
import type { Matcher } from '../matcher/matcher.ts';
import { plainMatchAt } from '../matcher/plain.ts';
import { Scan, scanPiece } from '../matcher/scan.ts';
import { notUtf8 } from './malformed.ts';
import { contextBefore, pieceOf, type Surroundings } from './surroundings.ts';

/** A piece starts this small, and grows for as long as the filter hardly gets on. */
const SMALLEST_PIECE = 64;
const LARGEST_PIECE = 1 << 15;
const SHORTEST_SKIP = 8;

/** The matches in UTF-8. The bytes that a filter cannot pass over are decoded, a piece at a time. */
export class ByteScan implements Cursor {
  settled = 0;
  readonly #matcher: Matcher;
  readonly #bytes: Uint8Array;
  readonly #around: Surroundings;
  readonly #offset: number;
  /** It leaves out a sequence that the next chunk has yet to complete. */
  readonly #length: number;
  /** Only the kernels have one. Its uses test `hasKernels` too, so that a browser bundle drops them. */
  readonly #filter: Filter<Uint8Array> | undefined;
  #size = SMALLEST_PIECE;
  /** The text before the piece, as far as whole words depend on it, and where that ends. */
  #before: string;
  #beforeEnd = 0;
  #piece: { decoded: Decoded; matches: Cursor } | undefined;
  #endsInFault = false;

  /** `offset` is where the bytes start in their text or stream, for an error to say. */
  constructor(matcher: Matcher, bytes: Uint8Array, around: Surroundings, offset: number) {
    this.#matcher = matcher;
    this.#bytes = bytes;
    this.#around = around;
    this.#offset = offset;
    this.#length = around.isLast ? bytes.length : sequenceBoundary(bytes, bytes.length, 0);
    this.#before = around.before;
    if (hasKernels && matcher.onlyKey !== '') {
      this.#filter = matcher.filters.forBytes(bytes.length, around.isLast);
    }
  }

  next(): Match | undefined {
    while (true) {
      checkLength(this.#bytes, this.#length);
      if (this.#piece !== undefined) {
        const { decoded, matches } = this.#piece;
        const match = matches.next();
        if (match !== undefined) {
          match.start = decoded.offsetOf(match.start);
          match.end = decoded.offsetOf(match.end);
          return match;
        }
        if (!this.#closePiece(decoded, matches.settled)) return undefined;
      }
      // Faults come in crowds, so the bytes after one are checked before anything is spent on them.
      const filter = hasKernels && !this.#endsInFault ? this.#filter : undefined;
      const start = Math.min(filter?.next(this.#bytes, this.settled) ?? this.settled, this.#length);
      const match = filter && plainMatchAt(this.#matcher, this.#bytes, start, false);
      const next = match === undefined ? start : start + sequenceLength(this.#bytes, start);
      if (match) {
        this.settled = this.#matcher.rules.overlaps ? next : match.end;
        return match;
      }
      // What the walk has ruled out is done with. But a crowd is left to the automaton, which is linear.
      const isRuledOut = filter && next > start && filter.end <= next;
      if (isRuledOut && start - this.settled >= SHORTEST_SKIP) this.settled = next;
      else this.#openPiece(start, filter);
    }
  }

  #openPiece(start: number, filter: Filter<Uint8Array> | undefined): void {
    const matcher = this.#matcher;
    const bytes = this.#bytes;
    const length = this.#length;
    const isWary = this.#endsInFault;
    const hasSkipped = start - this.settled >= SHORTEST_SKIP;
    if (hasSkipped || isWary) this.#size = SMALLEST_PIECE;
    this.settled = start;

    const { words, skipsMalformed } = matcher.rules;
    if (words !== undefined) {
      this.#before = contextBefore(words, bytes, start, this.#beforeEnd, this.#before);
      this.#beforeEnd = start;
    }
    const wanted = start + this.#size;
    const limit = wanted >= length ? length : sequenceBoundary(bytes, wanted, start);
    const end = isWary ? validEnd(bytes, start, limit) : limit;
    const decoded = new Decoded(bytes, start, end).wellFormed();
    const endsInFault = decoded.end < limit;
    const piece = pieceOf(matcher, decoded.string, {
      isLast: endsInFault ? skipsMalformed : limit === length && this.#around.isLast,
      before: this.#before,
      after: endsInFault ? '' : this.#around.after,
    });

    // A lone stretch is just read. Where they crowd, a filter for strings takes over.
    const isLone =
      hasKernels && filter !== undefined && hasSkipped && !endsInFault && limit < length;
    const matches = isLone
      ? new Scan(matcher, piece, undefined, 0, filter.end - start)
      : scanPiece(matcher, piece);
    this.#piece = { decoded, matches };
    this.#endsInFault = endsInFault;
  }

  /** Goes on from `settled` in the text of a piece. Returns false if that was the last. */
  #closePiece({ string: text, end }: Decoded, settled: number): boolean {
    const goesOn = !this.#endsInFault && end < this.#length;
    // A character is never read in two parts, which would hide an overlong one.
    const whole = goesOn ? openCharacterStart(text, this.#matcher.table) : text.length;
    const open = byteLength(text, Math.min(settled, whole), text.length);
    this.settled = end - open;
    // What was left open is decoded again, so it must be a small part of the next piece.
    this.#size = Math.max(Math.min(4 * this.#size, LARGEST_PIECE), 4 * open);
    if (this.#endsInFault) this.#passFault(end);
    else if (!goesOn) return false;
    this.#piece = undefined;
    return true;
  }

  #passFault(index: number): void {
    if (!this.#matcher.rules.skipsMalformed) throw notUtf8(this.#bytes, index, this.#offset);
    this.settled = this.#beforeEnd = index - sequenceLength(this.#bytes, index);
    this.#before = '';
  }
}
