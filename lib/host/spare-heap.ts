import { builtin } from './builtin.ts';
import { isLatin1 } from './patterns.ts';
import { oldGenerationLimit } from './spare-heap-limit.ts';

/**
 * The heap's settings can be out of sight, as in a worker with its own `execArgv`. So a result of
 * this many units is trusted with no more heap than it could fill, whatever the limit seems to be.
 */
const HUGE_RESULT = 2 ** 27;

/**
 * The garbage made while V8 marks the heap outlives that collection. How much that is depends on
 * time, not on the size of the heap, so half of a small heap is not room enough.
 */
const FLOATING_GARBAGE = 2 ** 25;

/** A text up to this long is moved however full the heap seems, since garbage counts as use. */
const ALWAYS_MOVED = 2 ** 25;

/** How many bytes of long-lived strings the heap can hold. Bun keeps them outside it. */
export function heapCapacity(): number {
  if (process.versions.bun !== undefined) return Infinity;
  return oldGenerationLimit(builtin('node:v8').getHeapStatistics().heap_size_limit);
}

/**
 * The same text. If V8's heap is filling up, it is a copy outside that heap, which is where Node
 * puts a long string that it decodes from a buffer. `resultLength` is that of the whole result so far.
 */
export function sparingHeap(text: string, resultLength: number): string {
  // Bun's engine keeps characters outside its heap anyway, and walks all of that for the statistics.
  if (process.versions.bun !== undefined) return text;
  const { used_heap_size: used, heap_size_limit } = builtin('node:v8').getHeapStatistics();
  const limit = oldGenerationLimit(heap_size_limit);
  const hasRoom = used + FLOATING_GARBAGE < limit / 2;
  if (hasRoom && (resultLength < HUGE_RESULT || used < 2 * HUGE_RESULT)) return text;
  // The move starts with a copy on the heap. A text that is too long for that is most likely a
  // slice or a repetition, which takes no room as it is.
  if (text.length > Math.max(ALWAYS_MOVED, (limit - used) / 3)) return text;
  // Reading a concatenation flattens it for good, so this reads one that the caller does not hold.
  const copy = ` ${text}`;
  const encoding = isLatin1(copy) ? 'latin1' : 'utf16le';
  return builtin('node:buffer').Buffer.from(copy, encoding).toString(encoding).slice(1);
}
