export type { Match } from '../search/match.ts';
export type { Field, FieldName } from './fields.ts';
export { type HighlightOptions, highlightRanges } from './highlight.ts';
export { SearchIndex, type SearchIndexOptions, type SearchOptions } from './search-index.ts';
