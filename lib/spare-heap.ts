import { builtin } from './builtin.ts';
import { isLatin1 } from './patterns.ts';

/** V8's limit includes its young generation, which takes up to this much and keeps nothing. */
const YOUNG_BYTES = 192 * 2 ** 20;

/** A text up to this long is moved however full the heap seems, since garbage counts as use. */
const ALWAYS_MOVED = 2 ** 25;

/**
 * The same text. If V8's heap is filling up, it is a copy outside that heap, which is where Node
 * puts a long string that it decodes from a buffer.
 */
export function sparingHeap(text: string): string {
  const { used_heap_size: used, heap_size_limit: limit } = builtin('node:v8').getHeapStatistics();
  if (used < (limit - YOUNG_BYTES) / 2) return text;
  // The move starts with a copy on the heap. A text that is too long for that is most likely a
  // slice or a repetition, which takes no room as it is.
  if (text.length > Math.max(ALWAYS_MOVED, (limit - used) / 3)) return text;
  // Reading a concatenation flattens it for good, so this reads one that the caller does not hold.
  const copy = ` ${text}`;
  const encoding = isLatin1(copy) ? 'latin1' : 'utf16le';
  return builtin('node:buffer').Buffer.from(copy, encoding).toString(encoding).slice(1);
}
