// The addon's vector code. It knows no key, and asks a `KeySource` for what it meets.

/**
 * Long text goes to the kernels in chunks of about this many units, which keeps the work in the
 * CPU's cache and lets an early answer skip the rest.
 */
export const CHUNK_LENGTH = 8192;

/** The most that they accept. A search goes up to it, since its calls cost more. */
export const LONGEST_CHUNK = 16_384;

/** The longest prefix of a key that the kernels look for. */
export const LONGEST_PREFIX = 32;

/** Stands between the code points of a page. It is a noncharacter, which no key changes or joins. */
export const SEPARATOR = '\uffff';

/** The offsets of the fields of a filter, which native/kernels/byte_filter.h describes. */
export const BYTE_FILTER = {
  VALUES: 0,
  IGNORED: 32,
  ALARMS: 64,
  PROBES: 80,
  LENGTH: 83,
  ALARM_COUNT: 84,
  SIZE: 85,
  MOST_ALARMS: 8,
} as const;

/** What a kernel's table needs to know of 256 code points in a row. */
export interface KeyPage {
  /** The key of each, with `SEPARATOR` between them. */
  readonly keys: string;
  /** Their upper case, laid out alike. It is only a hint, of which code points tend to meet. */
  readonly uppercase: string;
  /** A unit for each, with its `Joining` as native/keys/source.h has them. Empty if all are 0. */
  readonly joinings: string;
}

/** Its methods are called from inside the kernels, and must not call them in turn. */
export interface KeySource {
  /** Whether any code point joins the one before it. */
  readonly normalizes: boolean;
  /** Whether a run of spaces in a key becomes one. */
  readonly collapsesSpaces: boolean;
  /** `codePoints` has `SEPARATOR` between them. Undefined if each is its own key and joins none. */
  page(codePoints: string): KeyPage | undefined;
  /** The key of a character of several code points. */
  key(character: string): string;
}

/** The start and the end of each of some stretches of text, in a row. */
export type Stretches = Int32Array;

/** The kernels for one source. They work on one chunk at a time. */
export interface Kernels {
  key(chunk: string): string;
  /**
   * Skips prefixes of `a` and `b` that have the same key, and returns `endA | (endB << 16)`. Neither
   * prefix ends in a lead surrogate. Under normalisation they are of one length, and equal unit by
   * unit or key by key.
   */
  equalPrefix(a: string, b: string): number;
  /** What `findCandidates` needs to look for any of a list of prefixes. */
  prefixTables(prefixes: readonly string[]): Uint8Array;
  /**
   * Looks for one prefix, or those of some tables, in the key of `chunk`, which starts with a
   * character. It writes the stretches in which one may start, and returns how many they are. The
   * last ends where the search must go on, and may be empty: that is before the end of a chunk that
   * is not the last, or that holds malformed UTF-8 or a long run of marks. Only the last chunk may
   * have none.
   *
   * With `ignored`, it looks for one prefix in the chunk itself, but for those bits of each unit.
   */
  findCandidates(
    chunk: string | Uint8Array,
    prefixes: string | Uint8Array,
    isLast: boolean,
    stretches: Stretches,
    ignored?: string,
  ): number;
  /**
   * Reads UTF-8 in place, and writes the next stretch in which a match of `filter` may start, with
   * offsets that count from `from`. The bytes before it are valid. The end of the bytes, or of a
   * gigabyte of them, is in a stretch too.
   */
  skipBytes(bytes: Uint8Array, from: number, filter: Uint8Array, stretches: Stretches): void;
  /**
   * The hot pass of redaction, over the three tables that native/redact/stops.h describes. It writes
   * the positions at which `chunk` must be looked at more closely, and returns how many they are.
   */
  findStops(
    chunk: string,
    isLast: boolean,
    entries: Int32Array,
    spellings: Int32Array,
    anchors: Int32Array,
    stops: Int32Array,
  ): number;
}
