// The hot pass. It reads the letters of a text as it stands, and stops where they end in the head of an
// anchor, at an escape that changes them, and at whatever its tables do not have yet. The addon has the
// same loop, and follows each stop a little way before it gives it. Either may stop for nothing.

import { LONGEST_CHUNK } from '../../backend/kernels.ts';
import { hasKernels } from '../../backend/tiers.ts';
import { unitAt } from '../../strings/utf16.ts';
import { knownSpellings } from '../escapes/spellings.ts';
import { type Alphabet, DIGESTS, NO_LETTER, OPENER } from '../letters.ts';
import { type Anchors, rolled } from '../terms/anchors.ts';

const NO_STOPS: readonly number[] = [];

const found = /* @__PURE__ */ new Int32Array(hasKernels ? LONGEST_CHUNK : 0);

function stopsByLoop(text: string, from: number, entries: Int32Array, anchors: Anchors): number[] {
  const stops: number[] = [];
  let head = 0;
  for (let index = from; index < text.length; index++) {
    const entry = entries[unitAt(text, index)];
    let isStop = entry === 0;
    if (entry & OPENER) isStop = knownSpellings().get(text, index)?.ofLetters.length !== 0;
    for (let rest = entry & DIGESTS; rest > NO_LETTER; rest >>= 8) {
      head = rolled(head, rest & 0xff);
      isStop ||= anchors.hasHead(head);
    }
    if (isStop) stops.push(index);
  }
  return stops;
}

/**
 * The stops from `from` on, in order. Wherever an anchor can be read, there is one that lies no more than
 * a head's length after its start. Unless `isLast`, the text may end inside the anchor.
 */
export function stopsIn(
  text: string,
  from: number,
  isLast: boolean,
  { entries, table }: Alphabet,
  anchors: Anchors,
): readonly number[] {
  if (!hasKernels) {
    const stops = stopsByLoop(text, from, entries, anchors);
    return isLast || from === text.length ? stops : [...stops, text.length - 1];
  }
  let stops: number[] | undefined;
  for (let start = from; start < text.length; start += LONGEST_CHUNK) {
    const chunk = text.slice(start, start + LONGEST_CHUNK);
    const isEnd = isLast && start + chunk.length === text.length;
    const { trie } = knownSpellings();
    const count = table.kernels.findStops(chunk, isEnd, entries, trie, anchors.tables, found);
    if (count === 0 && isEnd) break;
    stops ??= [];
    for (let at = 0; at < count; at++) stops.push(start + found[at]);
    if (!isEnd) stops.push(start + chunk.length - 1);
  }
  return stops ?? NO_STOPS;
}
