// Decides where one form occurs, in any way of reading the text. It compares units, and looks at marks
// only once those fit.

import { LONGEST_JOINING_RUN } from '../../keys/boundaries.ts';
import { COMPOSING, IGNORABLE, isMark, SPACE } from '../../keys/joining.ts';
import { keyOf } from '../../keys/key.ts';
import type { Match } from '../../search/masking/index.ts';
import { INVISIBLE } from '../escapes/grammar.ts';
import { MOST_LAYERS, type Spelled } from '../escapes/lattice.ts';
import { type Escape, Walk } from '../escapes/walk.ts';
import type { Sign } from '../letters.ts';
import { withoutSeparators } from '../terms/forms.ts';
import { BYTES, EXACT, endsAtLine, MISMATCH, NAME, PIECE_OF_BYTES } from '../terms/shapes.ts';
import type { Suspect } from '../terms/term-index.ts';
import { classOf, isEdge, LOOKED_PAST, startsWordAfterEscape } from '../words.ts';
import type { Scene } from './scene.ts';

/** More punctuation than this in a row ends a piece or a row of bytes, so that a stream can go on. */
const LONGEST_GAP = 8;

/** With more marks than this in a row, the units alone decide. */
const MOST_MARKS = 64;

export interface Occurrence extends Match {
  /** Whether its text is numbers that stand for bytes. */
  readonly isBytes?: boolean;
  /** For an allowed phrase, the stretches inside it that were passed over unread. */
  readonly unread?: readonly Match[];
}

export interface Verdict {
  readonly occurrences: readonly Occurrence[];
  /** More text could make others from here on. */
  readonly settled: number;
}

interface Thread {
  /** The cell that it began at, the one that comes next, and how many units have filled one. */
  first: number;
  at: number;
  count: number;
  /** How much punctuation it has just passed over, and whether the last unit was white space. */
  gap: number;
  isAfterSpace: boolean;
  /** Whether it needs an escape to be what it is. */
  isEscaped: boolean;
  start: number;
  /** It leaves out what is invisible at the end. */
  end: number;
  /** What it has read, or undefined once that has too many marks. */
  read: string | undefined;
  marks: number;
  /** The class of its last code point, to the rule for words. */
  lastClass: number;
  unread: readonly Match[];
}

/** A mark after an escaped line break is a character of its own, and one after a colour may be. */
const takesNoMark = ({ codePoint, isEscape }: Spelled): boolean =>
  isEscape && (codePoint < 0x20 || codePoint === INVISIBLE);

export class Judge extends Walk<Thread> {
  readonly #scene: Scene;
  readonly #suspect: Suspect;
  readonly #startsWithJoiner: boolean;
  /** Whether a key may cover only a part of the first and the last character of an occurrence. */
  readonly #allowsParts: boolean;
  readonly #occurrences: Occurrence[] = [];
  #escapes: readonly Escape[] = [];
  #heldFrom: number;

  constructor(scene: Scene, suspect: Suspect) {
    super(scene.text);
    this.#scene = scene;
    this.#suspect = suspect;
    this.#startsWithJoiner = scene.alphabet.startsWithJoiner(suspect.key);
    this.#allowsParts = scene.alphabet.table.isSearch && !suspect.entry.wholeWord;
    this.#heldFrom = scene.text.length;
  }

  /** Finds the occurrences that start in `stretches`. */
  search(stretches: readonly Match[]): Verdict {
    for (const { start, end } of stretches) this.read(start, end);
    this.readOn();
    if (!this.#scene.isLast) this.#hold(this.threads);
    else for (const thread of this.threads) if (this.#isFull(thread)) this.#finish(thread);
    return { occurrences: this.#occurrences, settled: this.#heldFrom };
  }

  /** Where the first occurrence starts that is under way at `end`, as if the text were cut there. */
  firstUnderWay(start: number, end: number): number {
    this.read(start, end);
    this.#hold(this.allThreads);
    return this.#heldFrom;
  }

  protected escapesHere(): readonly Escape[] {
    const spelling = this.#scene.lattice.at(this.position);
    if (this.#scene.lattice.isOpen(spelling, this.position)) {
      this.#heldFrom = Math.min(this.#heldFrom, this.position);
      this.#hold(this.threads);
    }
    this.#escapes = spelling.escapes;
    return spelling.escapes;
  }

  protected begin(codePoint: number, via: Escape | undefined): void {
    const { shape, cells, length } = this.#suspect;
    const sign = this.#scene.alphabet.signOf(codePoint);
    const { units, joining } = sign;
    if (joining === IGNORABLE || !this.#reads(via)) return;
    // A key that starts with a mark starts in whatever character has that, or with a mark that has none.
    if (this.#startsWithJoiner && (this.#allowsParts || isMark(joining))) {
      this.#begin(0, sign, this.#allowsParts ? units.length : 0, via);
    }
    const starts = this.#allowsParts ? units.length : Math.min(units.length, 1);
    for (let from = 0; from < starts; from++) {
      for (let first = 0; first + length <= cells.length; first++) {
        const fills = shape.next(cells, first, units[from], 0) > first;
        if (fills && units[from].trim() !== '') this.#begin(first, sign, from, via);
      }
    }
  }

  protected follow(thread: Thread, codePoint: number, via: Escape | undefined): void {
    if (!this.#reads(via)) return;
    const sign = this.#scene.alphabet.signOf(codePoint);
    if (this.#isFull(thread)) {
      // The last character goes on for as long as something joins it, and is masked with all of that.
      if (sign.joining <= SPACE || sign.joining === COMPOSING) this.#finish(thread, codePoint);
      if (sign.joining <= SPACE) return;
    } else if (endsAtLine(this.#suspect.shape, this.text, this.position, thread.count)) {
      return;
    }
    // The text as it stands comes last, and nothing needs the thread after that.
    this.#advance(via === undefined ? thread : { ...thread }, sign, 0, via);
  }

  protected stateOf({ first, at, gap, isAfterSpace, isEscaped }: Thread): string {
    return `${first} ${at} ${gap} ${isAfterSpace} ${isEscaped}`;
  }

  protected merged(first: Thread, second: Thread): Thread {
    if (first.end === second.end || !this.#isFull(first)) {
      return second.start < first.start ? second : first;
    }
    // Two occurrences are followed by something invisible. Any mark after that goes to the later one.
    this.#finish(first.end < second.end ? first : second);
    return first.end < second.end ? second : first;
  }

  #reads(via: Escape | undefined): boolean {
    if (!this.#suspect.entry.isAllowed) return via === undefined || via.layers <= MOST_LAYERS;
    // Doubt about a phrase is settled by masking, so it is read in one way only: by the longest escapes.
    const isSure = ({ layers, isRare }: Escape): boolean => layers <= MOST_LAYERS && !isRare;
    return via === this.#escapes.findLast(isSure);
  }

  #isFull({ first, at }: Thread): boolean {
    return at === first + this.#suspect.length;
  }

  #begin(first: number, sign: Sign, from: number, via: Escape | undefined): void {
    const { lattice, words } = this.#scene;
    const start = this.position;
    const isPlain = !this.#suspect.entry.wholeWord || (via === undefined && words.has(start));
    if (!isPlain && !startsWordAfterEscape(lattice, start, sign.codePoint, via !== undefined))
      return;
    const isEscaped = !isPlain || (isMark(sign.joining) && lattice.before(start).some(takesNoMark));
    const thread = {
      first,
      at: first,
      count: 0,
      gap: 0,
      isAfterSpace: false,
      isEscaped,
      start,
      end: start,
      read: '',
      marks: 0,
      lastClass: LOOKED_PAST,
      unread: [],
    };
    this.#advance(thread, sign, from, via);
  }

  /** Changes `thread` by the units of `sign` from `from` on, and keeps it if they fit. */
  #advance(thread: Thread, sign: Sign, from: number, via: Escape | undefined): void {
    const { wholeWord, isAllowed } = this.#suspect.entry;
    const { codePoint, units, joining } = sign;
    const repeatsSpace = thread.isAfterSpace && this.#scene.alphabet.table.isBlank(codePoint);
    for (let at = from; at < units.length && !this.#isFull(thread); at++) {
      if (!this.#fill(thread, units[at])) return;
    }
    thread.isEscaped ||= via !== undefined;
    if (wholeWord && classOf(codePoint) !== LOOKED_PAST) thread.lastClass = classOf(codePoint);
    if (isAllowed && via?.hides) thread.unread = this.#withUnread(thread.unread);
    if (joining !== IGNORABLE) thread.end = this.end;
    if (joining !== IGNORABLE && !repeatsSpace && thread.read !== undefined) {
      thread.marks = joining > SPACE ? thread.marks + 1 : 0;
      thread.read += String.fromCodePoint(codePoint);
      if (thread.marks > MOST_MARKS) thread.read = undefined;
    }
    this.keep(thread);
  }

  #fill(thread: Thread, unit: string): boolean {
    const { shape, cells } = this.#suspect;
    const isSpace = unit === ' ' && this.#scene.alphabet.table.isSearch;
    if (isSpace && thread.isAfterSpace) return true;
    const next = shape.next(cells, thread.at, unit, thread.count);
    thread.isAfterSpace = isSpace;
    thread.count += Number(next > thread.at);
    thread.gap = next > thread.at ? 0 : thread.gap + Number(unit > ' ');
    thread.at = next;
    return next !== MISMATCH && thread.gap <= LONGEST_GAP;
  }

  #withUnread(unread: readonly Match[]): Match[] {
    const last = unread.at(-1);
    if (last?.end !== this.position) return [...unread, { start: this.position, end: this.end }];
    return [...unread.slice(0, -1), { start: last.start, end: this.end }];
  }

  /** Reports a thread that has filled its cells, if it may end before `next`. */
  #finish({ start, end, read, isEscaped, lastClass, unread }: Thread, next?: number): void {
    const { shape, entry } = this.#suspect;
    // What the text has of a key as it stands is for the engine to say, unless it may have a run that
    // the engine refuses.
    if (shape === EXACT && !isEscaped && end - start <= LONGEST_JOINING_RUN) return;
    if (entry.wholeWord && next !== undefined && !isEdge(lastClass, classOf(next))) return;
    if (read !== undefined && !this.#hasKey(read)) return;
    const last = this.#occurrences.at(-1);
    if (last?.start === start && last.end <= end) this.#occurrences.pop();
    const isBytes = shape === BYTES || shape === PIECE_OF_BYTES;
    this.#occurrences.push({ start, end, isBytes, unread });
  }

  #hasKey(read: string): boolean {
    const { shape, key } = this.#suspect;
    if (key === undefined) return true;
    const { table } = this.#scene.alphabet;
    const found = shape === NAME ? withoutSeparators(keyOf(read, table)) : keyOf(read, table);
    return this.#allowsParts ? found.includes(key) : found === key;
  }

  #hold(threads: readonly Thread[]): void {
    for (const { start } of threads) this.#heldFrom = Math.min(this.#heldFrom, start);
  }
}
