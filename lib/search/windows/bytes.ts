// Searches UTF-8 by decoding a window at a time. The kernels pass over what cannot match, so that
// only the bytes around their candidates are decoded.

import { hasKernels } from '../../backend/tiers.ts';
import { type Search, SKIP_MALFORMED, WHOLE_WORD } from '../search.ts';
import { byteSkipFor } from '../skips/bytes.ts';
import { contextBefore } from '../words.ts';
import {
  byteLength,
  checkLength,
  contextBeforeBytes,
  decode,
  sequenceBoundary,
  sequenceLength,
} from './utf8.ts';
import { matchesInWindow, type Surroundings, type WindowMatches } from './window.ts';

/** Windows start this small, and grow for as long as skipping does not pay. */
const SMALLEST_WINDOW = 128;
const LARGEST_WINDOW = 1 << 15;

/** In UTF-16, every other byte of most alphabets is under 9, and text has no such control codes. */
function looksLikeUtf16(bytes: Uint8Array, index: number, offset: number): boolean {
  if (offset + index === 0 && bytes[0] >= 0xfe) return true;
  const nearby = bytes.subarray(Math.max(0, index - 32), index + 32);
  return nearby.filter((byte) => byte < 9).length * 4 >= nearby.length;
}

function hintFor(bytes: Uint8Array, index: number, offset: number): string {
  if (looksLikeUtf16(bytes, index, offset)) return ', and it looks like UTF-16';
  const startsInside = index === 0 && offset > 0 && bytes[0] >> 6 === 2;
  const endsInside = index === sequenceBoundary(bytes, bytes.length, index);
  return startsInside || endsInside ? ', where a character may have been cut' : '';
}

function notUtf8(bytes: Uint8Array, index: number, offset: number): RangeError {
  const hint = hintFor(bytes, index, offset);
  // Skipping through UTF-16 would find nothing, and so let all that was to be redacted through.
  const advice = looksLikeUtf16(bytes, index, offset) ? 'and do not' : 'or';
  return new RangeError(
    `text must be UTF-8, but is malformed at byte offset ${offset + index}${hint}. ` +
      `Decode it first, as with TextDecoder, ${advice} pass malformed: 'skip'`,
  );
}

/** The text from `start` up to `limit` or the first malformed byte, and where it ends. */
function decodeValid(bytes: Uint8Array, start: number, limit: number): [text: string, end: number] {
  const text = decode(bytes, start, limit);
  if (!text.includes('\ufffd')) return [text, limit];
  let end = start;
  for (let length = 1; end < limit && length > 0; end += Math.max(length, 0)) {
    length = sequenceLength(bytes, end);
  }
  return [end === limit ? text : decode(bytes, start, end), end];
}

/** Puts the offsets of matches in `text` in bytes. It was decoded from `length` of them at `offset`. */
function* inBytes(
  matches: WindowMatches,
  text: string,
  offset: number,
  length: number,
): WindowMatches {
  let lastIndex = 0;
  let lastOffset = offset;
  const offsetOf = (index: number): number => {
    lastOffset += length === text.length ? index - lastIndex : byteLength(text, lastIndex, index);
    lastIndex = index;
    return lastOffset;
  };
  while (true) {
    const step = matches.next();
    if (step.done) return step.value;
    step.value.start = offsetOf(step.value.start);
    step.value.end = offsetOf(step.value.end);
    yield step.value;
  }
}

/** `matchesInWindow`, for bytes. */
export function* matchesInBytes(
  search: Search,
  bytes: Uint8Array,
  around: Surroundings,
): WindowMatches {
  const wholeWord = search.flags & WHOLE_WORD;
  const total = around.isLast ? bytes.length : sequenceBoundary(bytes, bytes.length, 0);
  const skip = hasKernels ? byteSkipFor(search.matcher, total) : undefined;
  let { before } = around;
  let size = SMALLEST_WINDOW;
  for (let from = 0; ; ) {
    checkLength(bytes, total);
    const start = skip?.toCandidate(bytes, from, total) ?? from;
    if (wholeWord) before = contextBeforeBytes(bytes, from, start) || before;
    if (start - from >= size) size = SMALLEST_WINDOW;

    const limit = start + size >= total ? total : sequenceBoundary(bytes, start + size, start);
    const [text, end] = decodeValid(bytes, start, limit);
    const isMalformed = end < limit;
    const isLast = isMalformed
      ? (search.flags & SKIP_MALFORMED) !== 0
      : end === total && around.isLast;
    const after = isMalformed ? '' : around.after;
    const matches = matchesInWindow(search, text, { offset: 0, isLast, before, after });
    const settled = yield* inBytes(matches, text, around.offset + start, end - start);

    if (isMalformed) {
      checkLength(bytes, total);
      if (!isLast) throw notUtf8(bytes, end, around.offset);
      from = end + Math.abs(sequenceLength(bytes, end));
      before = '';
      size = SMALLEST_WINDOW;
    } else {
      from = end - byteLength(text, settled, text.length);
      if (end === total) return from;
      if (wholeWord) before = contextBefore(text, settled) || before;
      // What was left open is decoded again, so it must be a small part of the next window.
      size = Math.max(Math.min(4 * size, LARGEST_WINDOW), 4 * (end - from));
    }
  }
}
