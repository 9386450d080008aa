// Chooses the anchors of each form of each term, and leads back from an anchor to its form. The forms
// are not kept, since they take ten times the room of a term, and most are never met.

import type { Keys } from '../../search/masking/index.ts';
import { unitAt } from '../../strings/utf16.ts';
import { type Alphabet, isLetter } from '../letters.ts';
import { Anchors, extended, hashOf } from './anchors.ts';
import { type Entry, type Form, formsOf } from './forms.ts';
import { BYTES, NAME, NAME_SEPARATORS, PIECE, PIECE_OF_BYTES, withoutOpeners } from './shapes.ts';

/** The anchor of a whole form is its first so many letters, or more if another form has those too. */
const FIRST_LETTERS = 10;

/** The gap that stands for all that may part bytes. */
export const BYTE_GAP = 0xff;

const MOST_KEPT = 4096;

/** A form that may occur where one of its anchors does. Of a piece, it has only the cells around that. */
export interface Suspect extends Form {
  readonly entry: Entry;
  /** How many letters may come before the anchor. It is undefined if nothing at all does. */
  readonly lettersBefore: number | undefined;
  /** Whether it is the term just as it was given. */
  readonly isTerm?: boolean;
  /** The engine's search for its key, once that has been needed. */
  keys?: Keys;
}

const isPiece = ({ shape }: Form): boolean => shape === PIECE || shape === PIECE_OF_BYTES;

/** It takes twice as many digits as letters to be rare. */
const anchorLengthOf = (piece: Form): number => (piece.shape === PIECE ? 8 : 16);

function firstLetterOf(cells: string): number {
  let at = 0;
  while (at < cells.length && !isLetter(unitAt(cells, at))) at++;
  return at;
}

export class TermIndex {
  readonly anchors: Anchors;
  /** The forms that have no anchor, and so may occur anywhere. */
  readonly unanchored: Suspect[] = [];
  /** The entries whose anchors also stand for pieces of others. */
  readonly lenders = new Set<Entry>();
  /** The first cell of each whole form, and the cells that some have before their first letter. */
  readonly initials = new Set<string>();
  readonly leads = new Set<string>();
  longestLead = 0;
  hasPieces = false;
  readonly #alphabet: Alphabet;
  readonly #literal: boolean;
  readonly #entries: Entry[] = [];
  readonly #forms = new Map<Entry, Form[]>();
  readonly #suspects = new Map<number, Suspect>();

  constructor(size: number, alphabet: Alphabet, literal: boolean) {
    this.anchors = new Anchors(size);
    this.#alphabet = alphabet;
    this.#literal = literal;
  }

  /** If the anchors are full after this, the index is of no use. */
  add(entry: Entry): void {
    const term = this.#entries.push(entry) - 1;
    let place = 0;
    for (const form of formsOf(entry, this.#alphabet, this.#literal)) {
      if (isPiece(form)) this.#addPieces(form, term, place);
      else if (this.#hasAnchor(form)) this.#addWhole(form, term, place);
      else this.unanchored.push({ ...form, entry, lettersBefore: undefined });
      place += form.cells.length;
    }
  }

  /** The form whose anchor is in `slot`, or undefined if that holds a gap. */
  suspectAt(slot: number): Suspect | undefined {
    const entry = this.#entries[this.anchors.termAt(slot)];
    if (entry === undefined) return undefined;
    const suspect = this.#suspects.get(slot) ?? this.#suspectOf(entry, this.anchors.placeAt(slot));
    if (this.#suspects.size === MOST_KEPT) this.#suspects.clear();
    this.#suspects.set(slot, suspect);
    return suspect;
  }

  #suspectOf(entry: Entry, place: number): Suspect {
    const forms = this.#forms.get(entry) ?? formsOf(entry, this.#alphabet, this.#literal);
    if (this.#forms.size === MOST_KEPT) this.#forms.clear();
    this.#forms.set(entry, forms);
    let index = 0;
    let at = place;
    while (at >= forms[index].cells.length) at -= forms[index++].cells.length;

    const form = forms[index];
    if (!isPiece(form))
      return { ...form, entry, lettersBefore: at > 0 ? 0 : undefined, isTerm: index === 0 };
    const bare = withoutOpeners(form.cells);
    if (bare !== form.cells) return { ...form, cells: bare, entry, lettersBefore: at };
    const start = Math.max(0, at + anchorLengthOf(form) - form.length);
    const cells = form.cells.slice(start, at + form.length);
    return { ...form, cells, entry, lettersBefore: at > start ? at - start : undefined };
  }

  /** Half a pair may be part of any code point, and a mark of any character. */
  #hasAnchor({ cells, key = cells }: Form): boolean {
    const standsAlone = !this.#alphabet.startsWithJoiner(key);
    return standsAlone && key.isWellFormed() && firstLetterOf(cells) < cells.length;
  }

  #addWhole({ shape, cells }: Form, term: number, place: number): void {
    const { anchors } = this;
    const start = firstLetterOf(cells);
    this.initials.add(cells[0]);
    this.longestLead = Math.max(this.longestLead, start);
    for (let at = 0; at < start; at++) this.leads.add(cells[at]);

    let end = start;
    for (let hash = 0, count = 0, wanted = FIRST_LETTERS; end < cells.length; end++) {
      const unit = unitAt(cells, end);
      if (isLetter(unit)) {
        if (count === wanted && anchors.slotOf(hash) < 0) break;
        if (count++ === wanted) wanted *= 2;
        hash = extended(hash, unit);
      } else if (shape === NAME) {
        for (const separator of NAME_SEPARATORS) anchors.addGap(hash, unitAt(separator, 0));
      } else {
        anchors.addGap(hash, shape === BYTES ? BYTE_GAP : unit);
      }
    }
    anchors.add(cells, start, end, term, place + start);
  }

  /**
   * Gives each piece an anchor, as late in it as can be, so that it serves the next few too. Thousands of
   * tokens may start alike, and one anchor for them all would make suspects of them all. So it takes one
   * that is not in use, or else relies on a term that has the very same piece.
   */
  #addPieces(form: Form, term: number, place: number): void {
    const { cells, length } = form;
    const size = anchorLengthOf(form);
    const slotAt = (at: number): number => this.anchors.slotOf(hashOf(cells, at, at + size));
    this.hasPieces = true;
    for (let first = 0; first + length <= cells.length; first++) {
      const last = first + length - size;
      let at = last;
      let slot = slotAt(at);
      while (slot >= 0 && !this.#lends(slot, form, first) && --at >= first) slot = slotAt(at);
      if (slot >= 0 && at >= first) continue;
      first = slot < 0 ? at : last;
      this.anchors.add(cells, first, first + size, term, place + first);
    }
  }

  #lends(slot: number, { shape, cells, length }: Form, first: number): boolean {
    const other = this.suspectAt(slot);
    const isAlike = other?.shape === shape && other.length === length;
    if (!isAlike || !other.cells.includes(cells.slice(first, first + length))) return false;
    this.lenders.add(other.entry);
    return true;
  }
}
