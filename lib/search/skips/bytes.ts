// Has the addon's vector code pass over UTF-8 in place, checking it as it goes. It takes one needle
// without normalisation, where each character of the needle has only a few spellings.

import { BYTE_FILTER, type Kernels } from '../../backend/kernels.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Matcher } from '../matchers/matcher.ts';
import { encode, sequenceBoundary } from '../windows/utf8.ts';
import { outlinesOf } from './outlines.ts';

/** The filter is for this many code points at the start of the key, at most. */
const LONGEST_ANCHOR = 8;

/** Until a matcher has been through this many bytes, decoding them all is cheaper than a filter. */
const BYTES_BEFORE_FILTER = 1 << 12;

/**
 * The filter for the first code points of `key`, or undefined if that has too many alarms. The usual
 * spellings of a code point are as long as it is, and share a mask. Any other, such as ſ or ß, raises
 * an alarm wherever it stands.
 */
function filterOf(anchor: readonly string[], key: string, table: KeyTable): Uint8Array | undefined {
  const { VALUES, IGNORED, PROBES, ALARMS, LENGTH, ALARM_COUNT, MOST_ALARMS, SIZE } = BYTE_FILTER;
  const filter = new Uint8Array(SIZE);
  const placements = outlinesOf(table).placements(key, anchor.join('').length);
  const alarms = new Set<string>();
  const lastBytes: number[] = [];
  let position = 0;
  for (const codePoint of anchor) {
    const offset = filter[LENGTH];
    const usual = encode(codePoint);
    filter.set(usual, VALUES + offset);
    for (const { source, start, end } of placements) {
      if (start !== position) continue;
      const other = encode(source);
      if (other.length !== usual.length || end - start !== codePoint.length) alarms.add(source);
      else
        for (const [at, byte] of other.entries()) filter[IGNORED + offset + at] |= byte ^ usual[at];
    }
    position += codePoint.length;
    filter[LENGTH] += usual.length;
    lastBytes.push(filter[LENGTH] - 1);
  }
  // The last byte of a sequence says the most about it.
  filter.set(
    [0, anchor.length >> 1, anchor.length - 1].map((index) => lastBytes[index]),
    PROBES,
  );
  for (const source of alarms) {
    const bytes = encode(source);
    if (filter[ALARM_COUNT] === MOST_ALARMS || bytes.length < 2) return undefined;
    filter.set(bytes.subarray(-2), ALARMS + 2 * filter[ALARM_COUNT]++);
  }
  return filter;
}

class ByteSkip {
  readonly #kernels: Kernels;
  readonly #filter: Uint8Array;

  constructor(kernels: Kernels, filter: Uint8Array) {
    this.#kernels = kernels;
    this.#filter = filter;
  }

  /** The start of a sequence, from `from` on, before which all is valid and no match starts. */
  toCandidate(bytes: Uint8Array, from: number, to: number): number {
    const stop = this.#kernels.skipBytes(bytes, from, to, this.#filter);
    // An alarm, or the end of the bytes, may come anywhere in a match.
    return sequenceBoundary(bytes, Math.max(from, stop - 4 * LONGEST_ANCHOR), from);
  }
}

function create(key: string, table: KeyTable): ByteSkip | undefined {
  const anchor = [...key.slice(0, 2 * LONGEST_ANCHOR)].slice(0, LONGEST_ANCHOR);
  for (; anchor.length > 0; anchor.pop()) {
    const filter = filterOf(anchor, key, table);
    if (filter !== undefined) return new ByteSkip(table.kernels, filter);
  }
  return undefined;
}

/** A matcher's skip, or how many bytes it has been through without one. */
const known = new WeakMap<Matcher, ByteSkip | number>();

/** The skip for `length` more bytes, if the matcher can have one and has earned it. */
export function byteSkipFor(matcher: Matcher, length: number): ByteSkip | undefined {
  const { onlyKey, table } = matcher;
  if (table.normalizes || onlyKey === undefined) return undefined;
  let entry = known.get(matcher) ?? 0;
  if (typeof entry !== 'number') return entry;
  entry += length;
  if (entry >= BYTES_BEFORE_FILTER) {
    entry = create(onlyKey, table) ?? Number.NEGATIVE_INFINITY;
  }
  known.set(matcher, entry);
  return typeof entry === 'number' ? undefined : entry;
}
