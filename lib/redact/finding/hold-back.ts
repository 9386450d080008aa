// How much of a stream's text could still become an occurrence, although no anchor is under way in it.

import { startsInsideCharacter } from '../../search/masking/index.ts';
import { PIECE_IN_BASE64, PIECE_IN_BYTES } from '../terms/forms.ts';
import { ANY, MISMATCH, PIECE, PIECE_OF_BYTES, type Shape } from '../terms/shapes.ts';
import type { Suspect, TermIndex } from '../terms/term-index.ts';
import { Judge } from './judge.ts';
import { type Scene, startsAround } from './scene.ts';

/** A form that stands for all those of one shape. */
const anyOf = (shape: Shape, length: number, lettersBefore = length): Suspect => ({
  shape,
  cells: ANY.repeat(length),
  length,
  key: undefined,
  entry: { text: '', wholeWord: false, isAllowed: false },
  lettersBefore,
});

const ANY_PIECES = [anyOf(PIECE, PIECE_IN_BASE64), anyOf(PIECE_OF_BYTES, PIECE_IN_BYTES)];

/** The punctuation that some form has before its first letter. An escape may hide any other in it. */
function anyLead({ leads, longestLead }: TermIndex): Suspect {
  const shape: Shape = { next: (_, at, unit) => (leads.has(unit) ? at + 1 : MISMATCH) };
  return { ...anyOf(shape, longestLead + 1, 0), cells: ' '.repeat(longestLead + 1) };
}

/** `position` is the first place where the anchor of a whole form, or an escape, may be under way. */
export function heldFrom(scene: Scene, position: number): number {
  const { text, alphabet, index } = scene;
  let first = Math.min(position, startsInsideCharacter(text, alphabet.table, index.initials));
  const leads = index.longestLead > 0 ? [anyLead(index)] : [];
  for (const form of index.hasPieces ? [...ANY_PIECES, ...leads] : leads) {
    const [{ start }] = startsAround(scene, form, [{ start: position, end: text.length + 1 }]);
    if (start < first)
      first = Math.min(first, new Judge(scene, form).firstUnderWay(start, position));
  }
  return first;
}
