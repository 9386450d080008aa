export type { Match } from '../search/match.ts';
export { type HighlightOptions, highlightRanges } from './highlight.ts';
export type { Field, FieldName } from './list/fields.ts';
export { SearchIndex, type SearchIndexOptions, type SearchOptions } from './search-index.ts';
