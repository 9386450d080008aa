// Node's vector code for UTF-8. Each function gives undefined where that is missing, or is not worth a call.

/** Below this length the call costs more than it saves. */
const SHORTEST = 1024;

const nodeBuffer = (): Partial<typeof import('node:buffer')> | undefined =>
  globalThis.process?.getBuiltinModule?.('node:buffer');

/** Beyond ASCII, the `TextDecoder` of Node 20 takes twenty times as long as this. */
export function quicklyDecoded(bytes: Uint8Array, start: number, end: number): string | undefined {
  const { buffer } = bytes;
  if (end - start < SHORTEST || !(buffer instanceof ArrayBuffer) || buffer.resizable)
    return undefined;
  const { isAscii, isUtf8, transcode } = nodeBuffer() ?? {};
  const part = bytes.subarray(start, end);
  if (isAscii?.(part) !== false || !isUtf8?.(part)) return undefined;
  return transcode?.(part, 'utf8', 'utf16le').toString('utf16le');
}

/** The bytes that the code points from `start` to `end` take. */
export function quickByteLength(text: string, start: number, end: number): number | undefined {
  return end - start < SHORTEST ? undefined : globalThis.Buffer?.byteLength(text.slice(start, end));
}
