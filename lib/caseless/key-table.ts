import { type Joining, STANDS_ALONE } from '../backend/backend.ts';
import { backend } from '../backend/index.ts';
import {
  ASCII,
  CANONICAL,
  FOLDING_BITS,
  IGNORE_ACCENTS,
  MODE_COUNT,
  type Mode,
  NORMALIZATION_BITS,
  TURKIC,
} from '../backend/mode.ts';
import { codePointAt, isSurrogate, LAST_CODE_POINT, splitsPair } from '../utf16.ts';

/** The entry in `KeyTable.units` of a unit that is not regular, or not loaded yet. */
export const IRREGULAR = 0;

const JOINING_BITS = 3;
const LOADED = 4;
const CHANGES = 8;

/**
 * The keys of single code points under one mode, each fetched from the backend when it is first
 * met. The arrays are large but all zeros, so only the pages that get used take memory.
 */
export class KeyTable {
  readonly mode: Mode;
  readonly normalizes: boolean;
  /** Whether, among Latin-1 characters other than ß and µ, the key is the lower case. */
  readonly lowercasesLatin1: boolean;
  /**
   * The key of each regular unit: one that is a code point, joins nothing, and has a key of one
   * unit. The hot loops read nothing else.
   */
  readonly units = new Uint16Array(0x10000);
  readonly #traits = new Uint8Array(LAST_CODE_POINT + 1);
  readonly #changedKeys = new Map<number, string>();

  constructor(mode: Mode) {
    this.mode = mode;
    this.normalizes = (mode & NORMALIZATION_BITS) !== 0;
    this.lowercasesLatin1 =
      (mode & FOLDING_BITS) !== ASCII &&
      (mode & NORMALIZATION_BITS) <= CANONICAL &&
      (mode & (TURKIC | IGNORE_ACCENTS)) === 0;
  }

  keyOf(codePoint: number): string {
    return this.#traitsOf(codePoint) & CHANGES
      ? (this.#changedKeys.get(codePoint) as string)
      : String.fromCodePoint(codePoint);
  }

  /** How the code point at `index` joins the text before it. The end of the text stands alone. */
  joiningAt(text: string, index: number): Joining {
    if (!this.normalizes || index >= text.length) return STANDS_ALONE;
    return (this.#traitsOf(codePointAt(text, index)) & JOINING_BITS) as Joining;
  }

  /** Loads `unit` if it is new, and returns whether that has put its key in `units`. */
  learns(unit: number): boolean {
    if (this.#traits[unit] !== 0) return false;
    this.#load(unit);
    return this.units[unit] !== IRREGULAR;
  }

  /** Whether `units` has the key of the unit at `index`, and nothing after it can change that. */
  isPlainAt(text: string, index: number): boolean {
    return (
      this.units[text.charCodeAt(index)] !== IRREGULAR &&
      this.joiningAt(text, index + 1) === STANDS_ALONE
    );
  }

  /**
   * The key of the unit at `index` if it is regular, loading it if need be. The trail of a pair
   * counts as regular too, if the pair joins nothing and its key has the same lead.
   */
  unitKeyAt(text: string, index: number): number {
    const unit = text.charCodeAt(index);
    if (!splitsPair(text, index)) {
      this.#traitsOf(unit);
      return this.units[unit];
    }
    const codePoint = codePointAt(text, index - 1);
    const traits = this.#traitsOf(codePoint);
    if (traits === LOADED) return unit;
    const key = this.keyOf(codePoint);
    const sameLead = key.length === 2 && key.charCodeAt(0) === text.charCodeAt(index - 1);
    return sameLead && (traits & JOINING_BITS) === STANDS_ALONE ? key.charCodeAt(1) : IRREGULAR;
  }

  #traitsOf(codePoint: number): number {
    return this.#traits[codePoint] || this.#load(codePoint);
  }

  #load(codePoint: number): number {
    const character = String.fromCodePoint(codePoint);
    const key = backend.definedKey(character, this.mode);
    const joining = backend.joining(codePoint, this.mode);
    if (key !== character) this.#changedKeys.set(codePoint, key);
    if (
      character.length === 1 &&
      key.length === 1 &&
      joining === STANDS_ALONE &&
      !isSurrogate(codePoint)
    ) {
      this.units[codePoint] = key.charCodeAt(0);
    }
    this.#traits[codePoint] = LOADED | joining | (key === character ? 0 : CHANGES);
    return this.#traits[codePoint];
  }
}

const tables = new Array<KeyTable | undefined>(MODE_COUNT).fill(undefined);

export function tableOf(mode: Mode): KeyTable {
  tables[mode] ??= new KeyTable(mode);
  return tables[mode];
}
