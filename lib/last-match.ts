const ALWAYS = /(?:)/;

/**
 * The engine keeps the text of its last successful match, for `RegExp.input`. That may be huge, or
 * a slice of something huge, so a match on the caller's text is followed by this one.
 */
export function forgetLastMatch(): void {
  ALWAYS.test('');
}
