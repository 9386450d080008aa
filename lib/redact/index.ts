export type { Match } from '../search/match.ts';
export type { RedactorOptions } from './options.ts';
export { Redactor } from './redactor.ts';
export { parseWordList } from './word-list.ts';
export type { RedactorWriter } from './writer.ts';
