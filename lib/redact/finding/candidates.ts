// Finds every place where an anchor can be read, in any way. It never misses one, and knows nothing of
// how a form is judged.

import type { Match } from '../../search/masking/index.ts';
import { previousCodePoint, unitAt } from '../../strings/utf16.ts';
import { OTHER_OPENERS } from '../escapes/grammar.ts';
import { type Escape, Walk } from '../escapes/walk.ts';
import { DIGESTS, isLetter, NO_LETTER, OPENER } from '../letters.ts';
import { extended, HEAD_LENGTH } from '../terms/anchors.ts';
import { BYTES, endsAtLine, partsBytes } from '../terms/shapes.ts';
import { BYTE_GAP, type Suspect } from '../terms/term-index.ts';
import { addStretch, type Scene } from './scene.ts';
import { stopsIn } from './stops.ts';

/** Text that can be read as the start of more anchors than this, all at once, cannot be judged. */
const MOST_THREADS = 1024;

/** These may be part of an escape that stands for another gap, or for none. */
const LOOSE_GAPS = `\\${OTHER_OPENERS}`;

const NO_ESCAPES: readonly Escape[] = [];

/** Some letters that an anchor may start with. */
interface Thread {
  readonly hash: number;
  readonly count: number;
  readonly start: number;
  /** Whether some whole form also has the gaps between them, so that a stream must wait for more. */
  readonly holds: boolean;
}

export class Candidates extends Walk<Thread> {
  /** Where the anchor of each suspect was read. */
  readonly found = new Map<Suspect, Match[]>();
  /** The stretches that cannot be judged. */
  readonly tangles: Match[] = [];
  /** From here on, more text could complete an escape, or the anchor of a whole form. */
  firstUnderWay: number;
  readonly #scene: Scene;

  constructor(scene: Scene) {
    const { text, from, isLast, alphabet, index } = scene;
    super(text);
    this.firstUnderWay = text.length;
    this.#scene = scene;

    let floor = from;
    for (const stop of stopsIn(text, from, isLast, alphabet, index.anchors)) {
      this.read(this.#headBefore(stop + 1, floor), stop + 1);
      floor = this.position;
    }
    this.readOn();
    if (!isLast) this.#hold();
  }

  protected escapesHere(): readonly Escape[] {
    const { text, position } = this;
    if (this.threads.length > MOST_THREADS) {
      const start = this.threads.reduce((first, thread) => Math.min(first, thread.start), position);
      this.tangles.push({ start, end: position });
      this.threads = [];
    }
    const entry = this.#scene.alphabet.entries[unitAt(text, position)];
    if (entry !== 0 && (entry & OPENER) === 0) return NO_ESCAPES;
    const spelling = this.#scene.lattice.at(position);
    if (this.#scene.lattice.isOpen(spelling, position)) this.#hold();
    return spelling.ofLetters;
  }

  protected begin(codePoint: number): void {
    const { units } = this.#scene.alphabet.signOf(codePoint);
    const thread = { hash: 0, count: 0, start: this.position, holds: !this.#scene.isLast };
    for (let at = 0; at < units.length; at++) {
      if (isLetter(unitAt(units, at))) this.#extend(thread, units, at);
    }
  }

  protected follow(thread: Thread, codePoint: number): void {
    this.#extend(thread, this.#scene.alphabet.signOf(codePoint).units, 0);
  }

  protected stateOf(thread: Thread): number {
    return thread.hash;
  }

  protected merged(first: Thread, second: Thread): Thread {
    const start = Math.min(first.start, second.start);
    return { ...first, start, holds: first.holds || second.holds };
  }

  #extend(thread: Thread, units: string, from: number): void {
    const { start } = thread;
    let { hash, count, holds } = thread;
    for (let at = from; at < units.length; at++) {
      if (!isLetter(unitAt(units, at))) {
        holds &&= this.#hasGap(hash, count, units[at]);
        continue;
      }
      hash = extended(hash, unitAt(units, at));
      count++;
      if (!this.#scene.index.anchors.hasPrefix(hash)) return;
      this.#report(hash, start);
    }
    this.keep({ hash, count, start, holds });
  }

  #hasGap(hash: number, count: number, unit: string): boolean {
    const { anchors } = this.#scene.index;
    if (LOOSE_GAPS.includes(unit) || anchors.hasGap(hash, unitAt(unit, 0))) return true;
    const mayBeBytes = partsBytes(unit) && anchors.hasGap(hash, BYTE_GAP);
    return mayBeBytes && !endsAtLine(BYTES, this.text, this.position, count);
  }

  #report(hash: number, start: number): void {
    const { index } = this.#scene;
    const { anchors } = index;
    for (let slot = anchors.slotOf(hash); slot >= 0; slot = anchors.slotOf(hash, slot)) {
      const suspect = index.suspectAt(slot);
      if (suspect === undefined) continue;
      const places = this.found.get(suspect) ?? [];
      this.found.set(suspect, places);
      addStretch(places, start, this.end);
    }
  }

  #hold(): void {
    this.firstUnderWay = Math.min(this.firstUnderWay, this.position);
    for (const { start, holds } of this.threads) {
      if (holds) this.firstUnderWay = Math.min(this.firstUnderWay, start);
    }
  }

  /** Where the text as it stands has a head's length of letters before `end`, or else `floor`. */
  #headBefore(end: number, floor: number): number {
    let start = end;
    for (let count = 0; count < HEAD_LENGTH && start > floor; ) {
      start = previousCodePoint(this.text, start);
      const entry = this.#scene.alphabet.entries[unitAt(this.text, start)];
      if ((entry & DIGESTS) > NO_LETTER) count++;
    }
    return start;
  }
}
