import { CHUNK_LENGTH, type Kernels } from '../backend/kernels.ts';
import { boundaryBefore } from '../keys/boundaries.ts';
import { IRREGULAR, type KeyTable } from '../keys/table.ts';

/** Chunks start this short and grow, so that a skip costs by how far it gets. */
const FIRST_CHUNK_LENGTH = 2048;
const GROWTH = 4;

/**
 * Skips text in which no key starts with `prefix`. `start` must begin a character, and so does the
 * result.
 */
export function skipToCandidate(
  kernels: Kernels,
  text: string,
  start: number,
  prefix: string,
): number {
  let index = start;
  for (let length = FIRST_CHUNK_LENGTH; ; length = Math.min(length * GROWTH, CHUNK_LENGTH)) {
    const candidate = kernels.findCandidate(text.slice(index, index + length), prefix);
    if (candidate >= 0) return index + candidate;
    const skipped = ~candidate;
    if (index + length >= text.length || (skipped === 0 && length === CHUNK_LENGTH))
      return index + skipped;
    index += skipped;
  }
}

/**
 * The same for the backend with no kernels: skips regular units whose key is not `first`. The
 * result lies inside the text.
 */
export function skipByTable(text: string, start: number, first: number, table: KeyTable): number {
  const { units } = table;
  let index = start;
  for (const last = text.length - 1; index < last; index++) {
    const key = units[text.charCodeAt(index)];
    if (key === first || key === IRREGULAR) break;
  }
  // A mark belongs with the character before it.
  return Math.max(start, boundaryBefore(text, index, table));
}
