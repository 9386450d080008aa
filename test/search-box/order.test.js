// The indexes affect only speed: a search gives what reading every row and sorting them would.

import '../support/source.js';
import { expect, test } from 'vitest';
import { fieldReader } from '../../lib/search-box/list/fields.ts';
import { Rows } from '../../lib/search-box/list/rows.ts';
import { parseQuery } from '../../lib/search-box/query.ts';
import { AS_LIKELY, mostLikely } from '../../lib/search-box/ranking.ts';
import { Reader } from '../../lib/search-box/reader.ts';
import { search } from '../../lib/search-box/search.ts';
import { agree } from '../support/agree.ts';
import { ALPHABETS, randomCase } from '../support/search-box-cases.js';

function byReadingAll(list, query) {
  const reader = new Reader(list, query);
  const hits = Array.from({ length: list.size }, (_, row) =>
    reader.read(row, query.typos !== false),
  )
    .filter(Boolean)
    .sort((a, b) => a.cost - b.cost);
  const isLikely = (most) => (hit) => query.typos !== 'auto' || !hit.isForgiven || hit.cost <= most;
  const likely = hits.filter(isLikely(mostLikely(query)));
  return likely.filter(isLikely(likely[0]?.cost + AS_LIKELY)).map(({ row }) => row);
}

test.each(ALPHABETS)('in a list of %s', (_, pieces) => {
  const { rows, queries } = randomCase(pieces, 400);
  const [plain, forTypos] = [false, true].map((typos) => {
    const list = new Rows(
      fieldReader((row) => row),
      typos,
    );
    list.append(rows);
    // These leave postings behind, and make further vocabularies.
    for (let row = 0; row < 30; row++) list.replace(row, rows[row + 30].toReversed());
    return list;
  });
  let count = 0;
  for (const [at, text] of queries.entries()) {
    const query = parseQuery(text, [false, true, 'auto'][at % 3]);
    const list = query.typos ? forTypos : plain;
    const expected = byReadingAll(list, query);
    agree([...search(list, query)], expected, [text, query.typos]);
    count += expected.length;
  }
  expect(count).toBeGreaterThan(3000);
});
