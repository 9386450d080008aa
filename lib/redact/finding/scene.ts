import type { Match, Part } from '../../search/masking/index.ts';
import { unitAt } from '../../strings/utf16.ts';
import type { Lattice } from '../escapes/lattice.ts';
import { type Alphabet, isLetter } from '../letters.ts';
import { ANY, MISMATCH } from '../terms/shapes.ts';
import type { Suspect, TermIndex } from '../terms/term-index.ts';

/** One part of a text, with all that it is searched by. */
export interface Scene extends Part {
  readonly lattice: Lattice;
  readonly alphabet: Alphabet;
  readonly index: TermIndex;
}

/** Keeps `stretches` in order and apart. The new one ends near their end. */
export function addStretch(stretches: Match[], start: number, end: number): void {
  const stretch = { start, end };
  for (let last = stretches.at(-1); last && last.end >= stretch.start; last = stretches.at(-1)) {
    stretch.start = Math.min(stretch.start, last.start);
    stretch.end = Math.max(stretch.end, last.end);
    stretches.pop();
  }
  stretches.push(stretch);
}

/** The stretches in which an occurrence of `suspect` may start, if its anchor starts in `anchors`. */
export function startsAround(scene: Scene, suspect: Suspect, anchors: Match[]): Match[] {
  const { shape, cells, lettersBefore } = suspect;
  if (lettersBefore === undefined) return anchors;
  const costOf = (codePoint: number): number => {
    const { units } = scene.alphabet.signOf(codePoint);
    // Going back over what no piece can have would only waste time.
    const isBarrier =
      cells[0] === ANY && units.length === 1 && shape.next(cells, 0, units, 2) === MISMATCH;
    // A form may start in the middle of an expansion, so only its last unit counts.
    return isBarrier
      ? Number.POSITIVE_INFINITY
      : Number(units !== '' && isLetter(unitAt(units, units.length - 1)));
  };
  const rewind = scene.lattice.rewinder(scene.from, lettersBefore, costOf);
  const stretches: Match[] = [];
  for (const anchor of anchors) addStretch(stretches, rewind(anchor), anchor.end);
  return stretches;
}
