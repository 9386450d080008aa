// The key table read backwards: which code points can give a part of a needle?
//
// The outline of a text is what is left of its key without all that depends on context: the marks,
// runs of spaces, and the dot of the Turkic i. So the outline of a text is the outlines of its code
// points joined, and a text can hold a needle only where it holds the needle's outline. Without
// normalisation, the outline is the key.

import { backend } from '../../backend/index.ts';
import { SEPARATOR } from '../../backend/kernels.ts';
import { definedKey } from '../../keys/definition.ts';
import { TURKIC } from '../../keys/mode.ts';
import type { KeyTable } from '../../keys/table.ts';

export const PAGE_LENGTH = 128;

/** Only the first two planes have letters with case. */
const CASED_PAGE_COUNT = 0x20000 / PAGE_LENGTH;

/** A code point whose outline is not the code point itself. */
interface Spelling {
  readonly source: string;
  readonly outline: string;
}

/** A code point that can give the units of an outline from `start` to `end`. */
export interface Placement {
  readonly source: string;
  readonly start: number;
  readonly end: number;
}

export function outlineOfKey(key: string, table: KeyTable): string {
  if (!table.normalizes) return key;
  let outline = backend.normalize(key, 'NFD');
  if (backend.has(outline, 'M')) {
    outline = [...outline].filter((codePoint) => !backend.has(codePoint, 'M')).join('');
  }
  if (table.mode & TURKIC) return outline.replaceAll('ı', 'i');
  return table.isSearch ? outline.replaceAll(' ', '') : outline;
}

/**
 * The outlines of the code points under one mode. Without normalisation they are few, and all are
 * read at once. With it, that would take a tenth of a second, so pages are read as they are met.
 */
export class Outlines {
  readonly #pages = new Set<number>();
  /** The code points, all in the BMP, whose outline is empty. */
  readonly blanks: number[] = [];
  readonly #table: KeyTable;
  /** By each unit of the outline. */
  readonly #spellings = new Map<string, Spelling[]>();

  constructor(table: KeyTable) {
    this.#table = table;
    for (let page = 0; page < CASED_PAGE_COUNT && !table.normalizes; page++) this.read(page);
  }

  /** Reads a page, if it is new. */
  read(page: number): void {
    const first = page * PAGE_LENGTH;
    if (this.#pages.has(page)) return;
    const codes: number[] = [];
    for (let offset = 0; offset < PAGE_LENGTH; offset++) codes.push(first + offset, 0xffff);
    const sources = String.fromCodePoint(...codes);
    const outlines = outlineOfKey(definedKey(sources, this.#table.mode), this.#table);
    if (outlines !== sources) {
      const each = outlines.split(SEPARATOR);
      for (const [offset, source] of sources.split(SEPARATOR).entries()) {
        if (each[offset] !== source) this.#add({ source, outline: each[offset] });
      }
    }
    this.#pages.add(page);
  }

  /**
   * Every known code point that can give some of the first `length` units of `whole`, other than by
   * being that unit. Under 'search', its outline may stick out at either end.
   */
  placements(whole: string, length: number): Placement[] {
    const inPart = this.#table.isSearch;
    const found: Placement[] = [];
    for (let position = 0; position < length; position++) {
      for (const { source, outline } of this.#spellings.get(whole[position]) ?? []) {
        const mostCut = inPart && position === 0 ? outline.length - 1 : 0;
        for (let cut = 0; cut <= mostCut; cut++) {
          let end = position;
          let taken = cut;
          for (; taken < outline.length && end < whole.length; taken++, end++) {
            if (outline.charCodeAt(taken) !== whole.charCodeAt(end)) break;
          }
          const fits = taken === outline.length || (inPart && end === whole.length);
          if (fits) found.push({ source, start: position, end });
        }
      }
    }
    return found;
  }

  #add(spelling: Spelling): void {
    if (spelling.outline === '') this.blanks.push(spelling.source.charCodeAt(0));
    for (const unit of new Set(spelling.outline.split(''))) {
      if (!this.#spellings.get(unit)?.push(spelling)) this.#spellings.set(unit, [spelling]);
    }
  }
}

const byTable = new Map<KeyTable, Outlines>();

export function outlinesOf(table: KeyTable): Outlines {
  const outlines = byTable.get(table) ?? new Outlines(table);
  byTable.set(table, outlines);
  return outlines;
}
