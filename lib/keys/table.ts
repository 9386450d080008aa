import { backend } from '../backend/index.ts';
import type { Kernels } from '../backend/kernels.ts';
import { direct, hasKernels } from '../backend/tiers.ts';
import {
  codePointAt,
  isLead,
  isSurrogate,
  LAST_CODE_POINT,
  splitsPair,
  unitAt,
  unitCount,
} from '../strings/utf16.ts';
import { withoutRepeatedBlanks } from './blanks.ts';
import { CharacterKeys, LONGEST_KEPT } from './character-keys.ts';
import { definedKey } from './definition.ts';
import {
  isActive,
  type Joining,
  joiningOf,
  MOVABLE_MARK,
  SPACE,
  SPACE_UNIT,
  STANDS_ALONE,
} from './joining.ts';
import { kernelSource } from './kernel-source.ts';
import {
  ASCII,
  CANONICAL,
  IGNORE_ACCENTS,
  MODE_COUNT,
  type Mode,
  NORMALIZATION_BITS,
  SEARCH,
  TURKIC,
} from './mode.ts';

/** The entry in `KeyTable.units` of a code point that is not regular, or not loaded yet. */
export const IRREGULAR = 0;

const JOINING_BITS = 7;
const LOADED = 8;
const CHANGES = 16;
const EMPTY_KEY = 32;
const BLANK = 64;
/** These bits put the blanks in order: spaces, then marks, then ignorable characters. */
const BLANK_KIND = BLANK | JOINING_BITS;

const PAIR_SLOT_BITS = 11;

/**
 * The keys of single code points under one mode, each fetched from the definition when it is first
 * met. The arrays are large but all zeros, so only the pages that get used take memory.
 */
export class KeyTable {
  readonly mode: Mode;
  readonly normalizes: boolean;
  /** Whether this is the search key, in which runs of spaces collapse and a needle may split a character. */
  readonly isSearch: boolean;
  /**
   * The lower case is the key of text that has only code points below this, and no ß or µ. It is the
   * end of Latin-1, the end of ASCII, or 0.
   */
  readonly lowercaseLimit: number;
  /**
   * The last unit of the key of each regular code point: one that is no surrogate, and differs from
   * its key in that unit at most, whatever comes before it. The hot loops read nothing else.
   */
  readonly units = new Uint16Array(LAST_CODE_POINT + 1);
  readonly #traits = new Uint8Array(LAST_CODE_POINT + 1);
  readonly #changedKeys = new Map<number, string>();
  readonly #characters: CharacterKeys;
  #stablePairs: Int32Array | undefined;
  #kernels: Kernels | undefined;

  constructor(mode: Mode) {
    this.mode = mode;
    this.#characters = new CharacterKeys(mode);
    this.normalizes = (mode & NORMALIZATION_BITS) !== 0;
    this.isSearch = mode === SEARCH;
    const lowercases =
      direct === undefined &&
      (mode & NORMALIZATION_BITS) <= CANONICAL &&
      (mode & (TURKIC | IGNORE_ACCENTS)) === 0;
    this.lowercaseLimit = !lowercases ? 0 : mode === ASCII ? 0x80 : 0x100;
  }

  /** The kernels for this mode. The backend must have some. */
  get kernels(): Kernels {
    if (hasKernels) this.#kernels ??= backend.createKernels?.(kernelSource(this));
    return this.#kernels as Kernels;
  }

  keyOf(codePoint: number): string {
    return this.#traitsOf(codePoint) & CHANGES
      ? (this.#changedKeys.get(codePoint) as string)
      : String.fromCodePoint(codePoint);
  }

  /** The key of `text.slice(start, end)`, which is one code point, or one with those that join it. */
  keyOfCharacter(text: string, start: number, end: number): string {
    const first = codePointAt(text, start);
    if (end === start + unitCount(first)) return this.keyOf(first);
    if (end - start <= LONGEST_KEPT) return this.#characters.keyOf(text, start, end);
    const character = withoutRepeatedBlanks(text.slice(start, end), this);
    return this.#characters.keyOf(character, 0, character.length);
  }

  hasEmptyKey(codePoint: number): boolean {
    return (this.#traitsOf(codePoint) & EMPTY_KEY) !== 0;
  }

  /** Whether this is the search key, and that of `codePoint` is empty or one space. */
  isBlank(codePoint: number): boolean {
    return (this.#traitsOf(codePoint) & BLANK) !== 0;
  }

  /**
   * The end of the code point at `index` or, if that is a blank, of the last like it in its run, so
   * that a loop can take them all in one step. Between spaces it passes any blank, and between marks
   * the ignorable ones: those cannot part them.
   */
  endOfAlike(text: string, index: number): number {
    const traits = this.#traits;
    const codePoint = codePointAt(text, index);
    const kind = this.#traitsOf(codePoint) & BLANK_KIND;
    let end = index + unitCount(codePoint);
    for (let at = end, { length } = text; kind >= BLANK && at < length; ) {
      let next = unitAt(text, at++);
      if (isLead(next) && splitsPair(text, at)) next = codePointAt(text, at++ - 1);
      const other = traits[next] & BLANK_KIND;
      if (other < kind) break;
      if (other === kind) end = at;
    }
    return end;
  }

  /** Goes back from `index` over the blanks that are loaded, but not to `floor`. */
  backOverBlanks(text: string, index: number, floor: number): number {
    const traits = this.#traits;
    let start = index;
    while (start > floor + 2) {
      if (traits[unitAt(text, start - 1)] & BLANK) start--;
      else if (splitsPair(text, start - 1) && traits[codePointAt(text, start - 2)] & BLANK)
        start -= 2;
      else break;
    }
    return start;
  }

  /** How `codePoint` joins the text before it. */
  joiningOf(codePoint: number): Joining {
    return (this.#traitsOf(codePoint) & JOINING_BITS) as Joining;
  }

  /** How the code point at `index` joins the text before it. The end of the text stands alone. */
  joiningAt(text: string, index: number): Joining {
    if (!this.normalizes || index >= text.length) return STANDS_ALONE;
    return this.joiningOf(codePointAt(text, index));
  }

  /** Loads a code point if it is new, and returns whether that has put its key in `units`. */
  learns(codePoint: number): boolean {
    if (this.#traits[codePoint] !== 0) return false;
    this.#load(codePoint);
    return this.units[codePoint] !== IRREGULAR;
  }

  /** Whether `units` has the key of the unit at `index`, and nothing after it joins it. */
  isPlainAt(text: string, index: number): boolean {
    const key = this.units[unitAt(text, index)];
    const isAlone = !this.normalizes || index + 1 === text.length;
    return key !== IRREGULAR && (isAlone || !this.joins(key, codePointAt(text, index + 1)));
  }

  /** Whether the code point `next` may join a regular unit that has this key. */
  joins(key: number, next: number): boolean {
    const joining = this.joiningOf(next);
    return joining !== STANDS_ALONE && (joining !== SPACE || key === SPACE_UNIT);
  }

  /**
   * Whether `mark` is a movable mark that keeps its own key after the regular unit `base`, and leaves
   * that its key too. So do nearly all the viramas and tone marks of real text.
   */
  isStablePair(base: number, mark: number): boolean {
    if ((this.#traits[mark] & JOINING_BITS) !== MOVABLE_MARK) return false;
    this.#stablePairs ??= new Int32Array(1 << PAIR_SLOT_BITS);
    const pair = (mark << 16) | base;
    const slot = Math.imul(pair, 0x9e3779b1) >>> (32 - PAIR_SLOT_BITS);
    if (this.#stablePairs[slot] === pair) return true;
    const key = this.#characters.keyOf(String.fromCharCode(base, mark), 0, 2);
    const stable =
      this.units[base] !== IRREGULAR && key === String.fromCharCode(this.units[base], mark);
    if (stable) this.#stablePairs[slot] = pair;
    return stable;
  }

  #traitsOf(codePoint: number): number {
    return this.#traits[codePoint] || this.#load(codePoint);
  }

  #load(codePoint: number): number {
    const text = String.fromCodePoint(codePoint);
    const key = definedKey(text, this.mode);
    const joining = joiningOf(text, key, this.mode);
    if (key !== text) this.#changedKeys.set(codePoint, key);
    const last = text.length - 1;
    const sameShape = key.length === last + 1 && (last === 0 || key[0] === text[0]);
    if (sameShape && !isActive(joining) && !isSurrogate(codePoint)) {
      this.units[codePoint] = key.charCodeAt(last);
    }
    const isBlank = this.isSearch && (key === '' || (key === ' ' && joining === SPACE));
    const ofKey = (key === text ? 0 : CHANGES) | (key === '' ? EMPTY_KEY : 0);
    this.#traits[codePoint] = LOADED | joining | ofKey | (isBlank ? BLANK : 0);
    return this.#traits[codePoint];
  }
}

const tables = new Array<KeyTable | undefined>(MODE_COUNT).fill(undefined);

export function tableOf(mode: Mode): KeyTable {
  tables[mode] ??= new KeyTable(mode);
  return tables[mode];
}
