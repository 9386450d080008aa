// All that lib/redact takes from the engine. It supplies a `Finder`, which knows only strings, and a
// `Masker` runs that over strings, bytes and streams. `Keys` finds keys in the text as it stands.

export type { Match, Text } from '../match.ts';
export { classifier, isUnspaced, type WordRule } from '../matcher/words.ts';
export type { Chunks } from '../streams/source.ts';
export type { Replaced } from '../texts/replacer.ts';
export { Keys, startsInsideCharacter } from './keys.ts';
export { type Edit, type Mask, Masker } from './masker.ts';
export type { Finder, Findings, Part } from './parts.ts';
