// What a search may cost, in a process of its own. Nothing here reads the clock.

import { expect, test } from 'vitest';
import { outcomesInHeapOf } from '../support/small-heap.ts';

test.each([' ', '\r\n\t', '\0', '\u00ad ', '\u0301\u200d', '\u{e0041}'])(
  'five million of %j inside a match fit in a heap of 64 MB',
  (blanks) => {
    const count = Math.floor(5e6 / blanks.length);
    const text = `'red' + fresh(${JSON.stringify(blanks)}, ${count}) + ' fox'`;
    const ends = [text, `Buffer.from(${text})`].map(
      (whole) => `caselessFind(${whole}, ['hen', 'red fox'], { normalize: 'search' }).end`,
    );
    expect(outcomesInHeapOf(64, ends)).toEqual(
      [blanks.length, Buffer.byteLength(blanks)].map((length) => 7 + count * length),
    );
  },
);
