// Python's exceptions. Its TypeError is JavaScript's, and its OverflowError and MemoryError are
// RangeError.

/** An argument has the right type and a bad value. As such, it is a `RangeError` too. */
export class ValueError extends RangeError {
  override name = 'ValueError';
}

/** A codec or an error handler is unknown. Also the base of `KeyError` and `IndexError`. */
export class LookupError extends Error {
  override name = 'LookupError';
}

/** A mapping lacks a key. */
export class KeyError extends LookupError {
  override name = 'KeyError';
}

/** An index is past the end of a sequence. */
export class IndexError extends LookupError {
  override name = 'IndexError';
}

/** A field of a template names an attribute that its value lacks. */
export class AttributeError extends Error {
  override name = 'AttributeError';
}

/** A codec has no bytes for some characters. */
export class UnicodeEncodeError extends ValueError {
  override name = 'UnicodeEncodeError';
  /** The codec, by Python's name for it. Every single-byte code page is `'charmap'`. */
  readonly encoding: string;
  /** The whole text that was being encoded. */
  readonly object: string;
  /** The index of the first such character, in code points. */
  readonly start: number;
  /** The index after the last of them, in code points. */
  readonly end: number;
  /** Why they have no bytes, in CPython's words. */
  readonly reason: string;

  constructor(encoding: string, object: string, start: number, end: number, reason: string) {
    const subject =
      end === start + 1
        ? `the character in position ${start}`
        : `the characters in position ${start}-${end - 1}`;
    super(`'${encoding}' codec can't encode ${subject}: ${reason}`);
    this.encoding = encoding;
    this.object = object;
    this.start = start;
    this.end = end;
    this.reason = reason;
  }
}
