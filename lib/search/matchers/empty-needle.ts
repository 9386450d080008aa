import { characterEnd } from '../../keys/characters.ts';
import type { KeyTable } from '../../keys/table.ts';
import type { Match } from '../match.ts';
import type { WordEdges } from '../words.ts';
import type { Matcher } from './matcher.ts';

/** A needle whose key is empty. It matches between every two characters, and at both ends. */
export class EmptyNeedle implements Matcher {
  readonly table: KeyTable;
  readonly onlyKey = '';
  readonly initials = [''];

  constructor(table: KeyTable) {
    this.table = table;
  }

  find(text: string, from: number, words: WordEdges | undefined): Match | undefined {
    for (let index = from; index <= text.length; index = characterEnd(text, index, this.table)) {
      if (words === undefined || words.has(index)) return { start: index, end: index };
    }
    return undefined;
  }

  firstOpenStart(text: string): number {
    return text.length;
  }
}
