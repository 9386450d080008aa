// Our search box and its peers, each set up as its manual advises for any script, with and without typos.

import UFuzzy from '@leeoniya/ufuzzy';
import { Charset, Index } from 'flexsearch';
import Fuse from 'fuse.js';
import { SearchIndex } from 'icu-strings/search-box';
import MiniSearch from 'minisearch';

export const LIMIT = 10;

/** The text of an item's fields, the most important first. */
export type Row = readonly string[];
/** Gives the indexes of the first ten hits. */
export type Search = (query: string) => number[];
export type SearchBox = (rows: readonly Row[], typos: boolean) => Search;

export const ours: SearchBox = (rows, typos) => {
  const index = new SearchIndex(rows.keys(), { fields: (id) => rows[id], typos: typos && 'auto' });
  return (query) => index.search(query, { limit: LIMIT });
};

function miniSearchOf(rows: readonly Row[], typos: boolean, combineWith: 'AND' | 'OR'): Search {
  const index = new MiniSearch<number>({
    fields: rows[0].map((_, field) => String(field)),
    extractField: (id, field) => (field === 'id' ? String(id) : rows[id][Number(field)]),
    searchOptions: { prefix: true, fuzzy: typos && 0.2, combineWith, boost: { 0: 2 } },
  });
  index.addAll([...rows.keys()]);
  return (query) =>
    index
      .search(query)
      .slice(0, LIMIT)
      .map(({ id }) => Number(id));
}

export const miniSearch: SearchBox = (rows, typos) => miniSearchOf(rows, typos, 'AND');
/** Its default, under which one word of the query is enough. */
export const miniSearchAnyWord: SearchBox = (rows, typos) => miniSearchOf(rows, typos, 'OR');

/** Its options for all scripts, with marks counted as letters. */
const ANY_SCRIPT: UFuzzy.Options = {
  unicode: true,
  interSplit: "[^\\p{L}\\p{M}\\d']+",
  intraSplit: '\\p{Ll}\\p{Lu}',
  intraBound: '\\p{L}\\d|\\d\\p{L}|\\p{Ll}\\p{Lu}',
  intraChars: "[\\p{L}\\p{M}\\d']",
  intraContr: "'\\p{L}{1,2}\\b",
};

export const uFuzzy: SearchBox = (rows, typos) => {
  const haystack = UFuzzy.latinize(rows.map((row) => row.join('¦')));
  // Its defaults are quicker, and enough for a list that is nearly all ASCII by now.
  const isLatin = haystack.filter((text) => /[^ -~¦]/.test(text)).length < rows.length / 10;
  const finder = new UFuzzy({ ...(isLatin ? {} : ANY_SCRIPT), intraMode: typos ? 1 : 0 });
  return (query) => {
    // With typos and any order at once, it takes up to a second for a query of four words.
    const [found, info, order] = finder.search(
      haystack,
      UFuzzy.latinize([query])[0],
      typos ? 0 : 5,
    );
    // It does not rank over 1,000 hits.
    return order?.slice(0, LIMIT).map((at) => info.idx[at]) ?? found?.slice(0, LIMIT) ?? [];
  };
};

/** It counts no edits. Its manual's way to forgive typos is a phonetic encoder, with `suggest`. */
export const flexSearch: SearchBox = (rows, typos) => {
  const index = new Index({
    tokenize: 'forward',
    encoder: typos ? Charset.LatinAdvanced : Charset.Default,
  });
  for (const [id, row] of rows.entries()) index.add(id, row.join(' '));
  return (query) => index.search(query, { limit: LIMIT, suggest: typos }) as number[];
};

/** It always forgives typos. */
export const fuse: SearchBox = (rows) => {
  const keys = rows[0].map((_, field) => ({ name: String(field), weight: field === 0 ? 2 : 1 }));
  const index = new Fuse(
    rows.map((row) => ({ ...row })),
    { keys, ignoreLocation: true },
  );
  return (query) => index.search(query, { limit: LIMIT }).map(({ refIndex }) => refIndex);
};
