import { decodeWeights, type Run, rowIn } from '../../data/weight-layout.ts';
import { firstWhere } from '../../strings/binary-search.ts';
import { isSurrogate } from '../../strings/utf16.ts';

const UNIT_COUNT = 0x10000;

/** In `WeightTable.units`: only a `WeightReader` can weigh this unit, or none has met it yet. */
export const IRREGULAR = 0;

/** A node in the trie of contractions, by code point. */
export interface ContractionNode {
  /** The row of the contraction that ends here, if one does. */
  row?: string;
  readonly next: Map<number, ContractionNode>;
}

/** A collation's weights, unpacked. A row of them is a well-formed string. */
export class WeightTable {
  /** The weight of each code unit that always has exactly one. */
  readonly units = new Uint16Array(UNIT_COUNT);
  readonly contractions: ContractionNode = { next: new Map() };
  readonly #runs: readonly Run[];
  /** Those of the code points below U+10000 that have been met. */
  readonly #rows = new Array<string | undefined>(UNIT_COUNT);

  constructor(packed: string) {
    const { runs, contractions } = decodeWeights(packed);
    this.#runs = runs;
    for (const [text, row] of contractions) {
      let node = this.contractions;
      for (const codePoint of text) {
        const child = node.next.get(codePoint) ?? { next: new Map() };
        node.next.set(codePoint, child);
        node = child;
      }
      node.row = String.fromCodePoint(...row);
    }
  }

  /** The row of a code point that stands alone. */
  rowOf(codePoint: number): string {
    if (codePoint >= UNIT_COUNT) return this.#find(codePoint);
    return this.#rows[codePoint] ?? this.#learn(codePoint);
  }

  #learn(unit: number): string {
    const row = this.#find(unit);
    this.#rows[unit] = row;
    if (row.length === 1 && !isSurrogate(unit) && !this.contractions.next.has(unit)) {
      this.units[unit] = row.charCodeAt(0);
    }
    return row;
  }

  #find(codePoint: number): string {
    const runs = this.#runs;
    const after = firstWhere(0, runs.length, (index) => runs[index].start > codePoint);
    return String.fromCodePoint(...rowIn(runs[after - 1], codePoint));
  }
}
