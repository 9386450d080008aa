import { CHUNK_LENGTH, STANDS_ALONE } from '../backend/backend.ts';
import { backend } from '../backend/index.ts';
import { codePointAt, unitCount } from '../utf16.ts';
import { boundaryAfter } from './boundaries.ts';
import { IRREGULAR, type KeyTable } from './key-table.ts';

function keyOfJoinedText(text: string, table: KeyTable): string {
  // Walking the boundaries refuses an overlong run.
  for (let index = 0; index < text.length; index++) index = boundaryAfter(text, index, table);
  return backend.definedKey(text, table.mode);
}

/** The key of a chunk, in JavaScript: for short text, and for the backend with no kernels. */
export function keyByTable(text: string, table: KeyTable): string {
  const { units } = table;
  // Growing an array costs more than the look-ups do.
  const key = new Array<number>(text.length);
  let length = 0;
  let changes = 0;
  for (let index = 0; index < text.length; ) {
    const unit = text.charCodeAt(index);
    const folded = units[unit];
    if (folded !== IRREGULAR) {
      key[length++] = folded;
      changes |= unit ^ folded;
      index++;
      continue;
    }
    const codePoint = codePointAt(text, index);
    if (codePoint > 0xffff && units[codePoint] !== IRREGULAR) {
      key[length++] = unit;
      key[length++] = units[codePoint];
      changes |= (codePoint ^ units[codePoint]) & 0x3ff;
      index += 2;
      continue;
    }
    // The key becomes an argument list, which the stack limits.
    if (length > 2 * CHUNK_LENGTH || table.joiningAt(text, index) !== STANDS_ALONE) {
      return keyOfJoinedText(text, table);
    }
    const piece = table.keyOf(codePoint);
    for (let at = 0; at < piece.length; at++) key[length++] = piece.charCodeAt(at);
    changes |= (codePointAt(piece, 0) ^ codePoint) | (piece.length ^ unitCount(codePoint));
    index += unitCount(codePoint);
  }
  if (changes === 0) return text;
  key.length = length;
  return String.fromCharCode.apply(null, key);
}
