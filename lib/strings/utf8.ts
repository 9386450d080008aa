// UTF-8 in a Uint8Array. The host's TextDecoder and TextEncoder are quickest, but some hosts have
// neither, such as Jest's jsdom environment.

import { wrongKind } from './arguments.ts';
import { StringBuilder } from './string-builder.ts';
import { codePointAt, isSurrogate, unitAt } from './utf16.ts';

let decoder: InstanceType<typeof TextDecoder> | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

/** Unlike `instanceof`, this also knows the arrays of another realm, such as Jest's. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

/** A view whose memory has gone looks empty, and would silently match nothing. */
function checkAttached(bytes: Uint8Array, name: string): void {
  try {
    bytes.at(0);
  } catch (error) {
    // The stack may have run out instead. The class of the error may be another realm's.
    if ((error as Error).name !== 'TypeError') throw error;
    throw new TypeError(`${name} must have its memory, but its buffer is detached or has shrunk`);
  }
}

/** Checks for a string or bytes. The error does not show the value, which may be a secret. */
export function checkSecretText(
  value: unknown,
  name: string,
): asserts value is string | Uint8Array {
  if (typeof value === 'string') return;
  if (!isBytes(value)) throw wrongKind(name, 'a string or a Uint8Array', value);
  checkAttached(value, name);
}

/** The caller's code runs between two matches, and may take the memory away. */
export function checkLength(bytes: Uint8Array, length: number): void {
  if (bytes.length < length) {
    throw new TypeError(
      'text must keep its memory, but its buffer was detached or shrunk in the search',
    );
  }
}

/** `bytes.subarray(start, end)`, which on a `Buffer` takes several times as long. */
export function viewOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  checkLength(bytes, end);
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}

/** Keeps a byte-order mark, and gives U+FFFD for what is malformed. */
export function decode(bytes: Uint8Array, start: number, end: number): string {
  if (start === end) return '';
  const part = bytes.subarray(start, end);
  if (typeof TextDecoder === 'undefined') return decodeByLoop(part);
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  // Browsers refuse to decode memory that could change meanwhile, and Node counts on it not to.
  const { buffer } = bytes;
  const isFixed = buffer instanceof ArrayBuffer && !buffer.resizable;
  return decoder.decode(isFixed ? part : new Uint8Array(part));
}

/** The code point of the sequence at `start`, or U+FFFD if that is malformed. */
export function decodeAt(bytes: Uint8Array, start: number): number {
  if (bytes[start] < 0x80) return bytes[start];
  const length = sequenceLength(bytes, start);
  let codePoint = length < 0 ? 0xfffd : bytes[start] & (0x7f >> length);
  for (let count = 1; count < length; count++) {
    codePoint = (codePoint << 6) | (bytes[start + count] & 0x3f);
  }
  return codePoint;
}

function decodeByLoop(bytes: Uint8Array): string {
  const text = new StringBuilder();
  for (let index = 0; index < bytes.length; index += Math.abs(sequenceLength(bytes, index))) {
    text.append(String.fromCodePoint(decodeAt(bytes, index)));
  }
  return text.toString();
}

/** Gives the bytes of U+FFFD for a lone surrogate. */
export function encode(text: string): Uint8Array {
  if (typeof TextEncoder === 'undefined') return encodeByLoop(text.toWellFormed());
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

function encodeByLoop(text: string): Uint8Array {
  const bytes = new Uint8Array(byteLength(text, 0, text.length));
  let length = 0;
  for (const character of text) {
    const codePoint = codePointAt(character, 0);
    let trailing = byteLength(character, 0, character.length) - 1;
    bytes[length++] =
      trailing === 0 ? codePoint : (0xff80 >> trailing) | (codePoint >> (6 * trailing));
    while (trailing-- > 0) bytes[length++] = 0x80 | ((codePoint >> (6 * trailing)) & 0x3f);
  }
  return bytes;
}

/** Memory of its own, all of which the caller must write. It is a `Buffer` if `like` is one. */
export function allocateBytes(size: number, like: Uint8Array): Uint8Array {
  // Any other way to make a small Buffer gives a slice of a pool that the whole process shares.
  return globalThis.Buffer?.isBuffer(like)
    ? globalThis.Buffer.allocUnsafeSlow(size)
    : new Uint8Array(size);
}

/** A copy of the parts in a row, in memory that holds nothing else. It is a `Buffer` if `like` is one. */
export function joinBytes(parts: readonly Uint8Array[], like: Uint8Array): Uint8Array {
  const joined = allocateBytes(
    parts.reduce((sum, part) => sum + part.length, 0),
    like,
  );
  let length = 0;
  for (const part of parts) {
    joined.set(part, length);
    length += part.length;
  }
  return joined;
}

/** The bytes that a unit takes. A surrogate takes half of those of its pair. */
export function unitLength(unit: number): number {
  return unit < 0x80 ? 1 : unit < 0x800 || isSurrogate(unit) ? 2 : 3;
}

/** The bytes that the units from `start` to `end` take. They hold no lone surrogate. */
export function byteLength(text: string, start: number, end: number): number {
  let length = 0;
  for (let index = start; index < end; index++) length += unitLength(unitAt(text, index));
  return length;
}

/** How long a sequence this byte would begin. */
function announcedLength(byte: number): number {
  return byte < 0xc2 || byte > 0xf4 ? 1 : byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

/** Moves `index` back to the start of a sequence that it would cut, as long as that is not before `floor`. */
export function sequenceBoundary(bytes: Uint8Array, index: number, floor: number): number {
  for (let start = index - 1; start >= Math.max(floor, index - 3); start--) {
    if (bytes[start] >> 6 !== 2)
      return start + announcedLength(bytes[start]) > index ? start : index;
  }
  return index;
}

/**
 * The length of the sequence at `start`, by table 3-7 of the Unicode Standard. If that is malformed,
 * it is minus the number of bytes that a decoder would give one U+FFFD for.
 */
export function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start];
  const length = announcedLength(lead);
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let count = 1; count < length; count++, low = 0x80, high = 0xbf) {
    if (!(bytes[start + count] >= low && bytes[start + count] <= high)) return -count;
  }
  return length === 1 && lead >= 0x80 ? -1 : length;
}

/** The first malformed sequence from `start` on, or else `end`. */
export function validEnd(bytes: Uint8Array, start: number, end: number): number {
  for (let index = start; index < end; ) {
    const length = sequenceLength(bytes, index);
    if (length < 0) return index;
    index += length;
  }
  return end;
}
