import { StringBuilder } from '../../strings/string-builder.ts';
import { previousCodePoint, splitsPair } from '../../strings/utf16.ts';
import { OffsetMap } from './offset-map.ts';
import { type Kind, NONE, Reader } from './reader.ts';

/** Enough for a URL in a JSON body in a line of JSON. */
const MOST_LAYERS = 3;

function indexOrEnd(text: string, unit: string, from: number): number {
  const index = text.indexOf(unit, from);
  return index < 0 ? text.length : index;
}

/** What a text says once some layers of escapes are undone, with the way back to that text. */
export class Reading {
  readonly text: string;
  readonly #map: OffsetMap;

  /** Without a map, it is the text as it stands. */
  constructor(text: string, map = new OffsetMap()) {
    this.text = text;
    this.#map = map;
  }

  /**
   * This reading with one more layer undone, or itself if it has no such escape. Unless `isLast`, the
   * result stops short of an escape that more text could change.
   */
  undo(kind: Kind, isLast: boolean): Reading {
    const { text } = this;
    const { openers } = kind;
    let first = indexOrEnd(text, openers[0], 0);
    let second = openers.length > 1 ? indexOrEnd(text, openers[1], 0) : text.length;
    let index = Math.min(first, second);
    if (index === text.length) return this;

    const reader = new Reader(text);
    const result = new StringBuilder();
    const map = new OffsetMap();
    let done = 0;
    for (; index < text.length; index = Math.min(first, second)) {
      const codePoint = reader.read(kind, index);
      if (!isLast && reader.seen > text.length) break;
      if (codePoint !== NONE) {
        map.append(result.length, this.#map, done, index);
        result.append(text.slice(done, index) + String.fromCodePoint(codePoint));
        done = reader.index;
      }
      const next = Math.max(done, index + 1);
      if (first < next) first = indexOrEnd(text, openers[0], next);
      if (second < next) second = indexOrEnd(text, openers[1], next);
    }
    if (done === 0 && index === text.length) return this;
    map.append(result.length, this.#map, done, index);
    result.append(text.slice(done, index));
    return new Reading(result.toString(), map);
  }

  /** Where the code point at `index` starts in the original, or where the last one ends. */
  offsetOf(index: number): number {
    return this.#map.offsetOf(index);
  }

  /** The first code point that starts at `offset` of the original or after it, or else the end. */
  indexAt(offset: number): number {
    const index = Math.min(this.#map.indexAt(offset), this.text.length);
    return splitsPair(this.text, index) ? index + 1 : index;
  }

  equals(other: Reading): boolean {
    return other.text === this.text && other.#map.equals(this.#map);
  }
}

/** Every different reading of `text`, the first of which is the text as it stands. */
export function readingsOf(text: string, kinds: ReadonlySet<Kind>, isLast: boolean): Reading[] {
  const readings = [new Reading(text)];
  for (let layer = 0, start = 0; layer < MOST_LAYERS; layer++) {
    const parents = readings.slice(start);
    start = readings.length;
    for (const parent of parents) {
      for (const kind of kinds) {
        const reading = parent.undo(kind, isLast);
        const isNew = reading !== parent && !readings.some((other) => other.equals(reading));
        if (isNew) readings.push(reading);
      }
    }
  }
  return readings;
}

/** The last offset up to `offset` that lies inside no escape of any of `readings`. */
export function commonBoundary(readings: readonly Reading[], offset: number): number {
  let boundary = offset;
  for (let previous = -1; boundary !== previous; ) {
    previous = boundary;
    for (const reading of readings) {
      const index = reading.indexAt(boundary);
      const isInside = reading.offsetOf(index) > boundary;
      boundary = reading.offsetOf(isInside ? previousCodePoint(reading.text, index) : index);
    }
  }
  return boundary;
}
