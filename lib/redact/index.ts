export type { Match } from '../search/masking/index.ts';
export type { RedactorOptions, Term } from './options.ts';
export { Redactor, type RedactorWriter } from './redactor.ts';
export { parseWordList } from './word-list.ts';
