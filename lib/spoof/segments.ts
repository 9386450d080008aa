// Cuts long text where the parts cannot affect each other. A key is many steps deep, and each step
// may lengthen the text, so making one a segment at a time keeps memory near the size of the result.

import { backend } from '../backend/index.ts';
import { heapCapacity } from '../host/spare-heap.ts';
import { StringBuilder } from '../strings/string-builder.ts';
import { codePointAt, isSurrogate, nextCodePoint } from '../strings/utf16.ts';
import { normalize, SLICE_LENGTH } from './normalize.ts';

/** Replaces each code point on its own, and otherwise only normalises. */
export type Step = (text: string) => string;

/** Short enough that most segments need no slices. */
const SHORTEST_SEGMENT = SLICE_LENGTH / 2;

/** A segment up to this long is taken in any heap. */
const ALWAYS_TAKEN = 2 ** 20;

/** The copies of a segment that are alive at once take this much, if its marks expand the most. */
const HEAP_BYTES_PER_UNIT = 20;

/** A run of marks cannot be cut, since they are sorted. A full heap would end the process. */
function checkFitsHeap(length: number): void {
  if (length > ALWAYS_TAKEN && length * HEAP_BYTES_PER_UNIT > heapCapacity()) {
    throw new RangeError('a run of marks or invisible characters is too long for the heap');
  }
}

function characterAt(text: string, index: number): string {
  return text.slice(index, nextCodePoint(text, index));
}

/** Whether no sequence of `steps` can drop a character, or make it a part of the one before. */
function startsSegment(character: string, steps: readonly Step[]): boolean {
  const starts = new Set([character]);
  for (const start of starts) {
    if (start === '' || isSurrogate(codePointAt(start, 0))) return false;
    if (backend.has(start, 'M') || backend.has(start, 'NFC_Active')) return false;
    starts.add(characterAt(normalize(start, 'NFD'), 0));
    for (const step of steps) starts.add(characterAt(step(start), 0));
  }
  return true;
}

/** The parts of `text`, such that any sequence of `steps` does to each what it does to the whole. */
export function* segmentsOf(text: string, steps: readonly Step[]): Generator<string, undefined> {
  const joining = new Set<string>();
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = nextCodePoint(text, start + SHORTEST_SEGMENT);
    for (; end < text.length; end = nextCodePoint(text, end)) {
      const character = characterAt(text, end);
      if (joining.has(character)) continue;
      if (startsSegment(character, steps)) break;
      joining.add(character);
    }
    checkFitsHeap(end - start);
    yield text.slice(start, end);
  }
}

/** The same as `map(text)`, where `map` is made of `steps`. */
export function mapSegments(text: string, steps: readonly Step[], map: Step): string {
  if (text.length <= SLICE_LENGTH) return map(text);
  const result = new StringBuilder();
  for (const segment of segmentsOf(text, steps)) result.append(map(segment));
  return result.toString();
}
