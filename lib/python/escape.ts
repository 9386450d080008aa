// Python's backslash escapes.

const SHORT_ESCAPES = new Map([
  [0x09, '\\t'],
  [0x0a, '\\n'],
  [0x0d, '\\r'],
  [0x5c, '\\\\'],
]);

/** The shortest of `\xhh`, `\uhhhh` and `\Uhhhhhhhh` that holds the code point. */
export function hexEscape(codePoint: number): string {
  const digits = codePoint.toString(16);
  if (codePoint <= 0xff) return `\\x${digits.padStart(2, '0')}`;
  return codePoint <= 0xffff ? `\\u${digits.padStart(4, '0')}` : `\\U${digits.padStart(8, '0')}`;
}

/** From the space to the tilde. */
export function isPrintableAscii(codePoint: number): boolean {
  return codePoint >= 0x20 && codePoint < 0x7f;
}

/** How a literal spells a code point other than its quote, or undefined if as itself. */
export function literalEscape(codePoint: number, isPrintable: boolean): string | undefined {
  return SHORT_ESCAPES.get(codePoint) ?? (isPrintable ? undefined : hexEscape(codePoint));
}
