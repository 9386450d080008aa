// Computes keys. Short text stays in JavaScript, and longer text goes to the kernels by the chunk.

import { CHUNK_LENGTH, LONGEST_CHUNK } from '../backend/kernels.ts';
import { direct, hasKernels } from '../backend/tiers.ts';
import { forgetLastMatch } from '../host/patterns.ts';
import { codePointAt, unitCount } from '../strings/utf16.ts';
import { withoutRepeatedBlanks } from './blanks.ts';
import { boundaryAfter, checkRuns } from './boundaries.ts';
import { definedKey } from './definition.ts';
import { STANDS_ALONE } from './joining.ts';
import { keyByTable } from './key-by-table.ts';
import { lowercaseIsKey } from './latin1.ts';
import { IRREGULAR, type KeyTable } from './table.ts';

/** Up to this length, a loop over the table beats a call to the addon. */
const SHORT_LENGTH = 16;

/** Half of V8's longest string. */
const HUGE_LENGTH = 2 ** 28;

/** An array of each short length, since `apply` is at its fastest on an array that it takes whole. */
const shortKeys = Array.from({ length: SHORT_LENGTH + 1 }, (_, length) =>
  Array.from({ length }, () => 0),
);

function keyOfShortText(text: string, table: KeyTable): string {
  const { units } = table;
  const key = shortKeys[text.length];
  let changes = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const folded = units[unit];
    if (folded === IRREGULAR) {
      if (table.learns(unit)) return keyOfShortText(text, table);
      return keyByTable(text, table);
    }
    key[index] = folded;
    changes |= unit ^ folded;
  }
  return changes === 0 ? text : String.fromCharCode.apply(null, key);
}

function withSpacesCollapsed(key: string, table: KeyTable): string {
  if (!table.isSearch || !/ {2}/.test(key)) return key;
  const collapsed = key.replace(/ {2,}/g, ' ');
  forgetLastMatch();
  return collapsed;
}

function keyOfChunk(chunk: string, table: KeyTable): string {
  checkRuns(chunk, 0, chunk.length, table);
  if (direct !== undefined) return definedKey(chunk, table.mode);
  // Only 'search' lets a run go on for so long that no chunk can be cut.
  if (chunk.length > LONGEST_CHUNK) {
    return definedKey(withoutRepeatedBlanks(chunk, table), table.mode);
  }
  if (hasKernels) return table.kernels.key(chunk);
  return withSpacesCollapsed(keyByTable(chunk, table), table);
}

function* chunksOf(text: string, table: KeyTable): Generator<string> {
  for (let start = 0; start < text.length; ) {
    const end = boundaryAfter(text, start + CHUNK_LENGTH, table);
    yield text.slice(start, end);
    start = end;
  }
}

/** Adds up the keys of the code points, which is quicker than joining them, unless marks forbid. */
function keyLengthOfChunk(chunk: string, table: KeyTable): number {
  let length = 0;
  for (let index = 0; index < chunk.length; ) {
    if (table.joiningAt(chunk, index) !== STANDS_ALONE) return keyOfChunk(chunk, table).length;
    const codePoint = codePointAt(chunk, index);
    length += table.keyOf(codePoint).length;
    index += unitCount(codePoint);
  }
  return length;
}

/** Throws the engine's own RangeError if the key is too long, without keeping any of it. */
function checkKeyLength(text: string, table: KeyTable): void {
  let length = 0;
  for (const chunk of chunksOf(text, table)) length += keyLengthOfChunk(chunk, table);
  ' '.repeat(length);
}

function keyOfLongText(text: string, table: KeyTable): string {
  if (text.length <= CHUNK_LENGTH) return keyOfChunk(text, table);
  let key = '';
  let read = 0;
  let changed = false;
  let checked = false;
  for (const chunk of chunksOf(text, table)) {
    const part = keyOfChunk(chunk, table);
    changed ||= part !== chunk;
    key += part;
    read += chunk.length;
    // A key that grows this fast could exhaust the heap before it got to be too long.
    if (!checked && key.length > read && (key.length / read) * text.length > HUGE_LENGTH) {
      checkKeyLength(text, table);
      checked = true;
    }
  }
  return changed ? key : text;
}

/** `keyOf`, for text that `lowercaseIsKey` has been tried on. */
export function keyByTiers(text: string, table: KeyTable): string {
  if (text.length > SHORT_LENGTH || direct !== undefined) return keyOfLongText(text, table);
  return withSpacesCollapsed(keyOfShortText(text, table), table);
}

/** The key of `text`, which is `text` itself if nothing in it changes. */
export function keyOf(text: string, table: KeyTable): string {
  // Keep this the only such call. V8 merges two into one, which it then runs before either test.
  return lowercaseIsKey(text, table) ? text.toLowerCase() : keyByTiers(text, table);
}
