import type { NameSource } from '../character-data.ts';
import type { IcuProperties } from './bound-icu.ts';

/** Names from ICU. */
export function icuNames(icu: IcuProperties): NameSource {
  return {
    name: (codePoint) => icu.charName(codePoint) || undefined,
    correction: (codePoint) => icu.correctedCharName(codePoint) || undefined,
  };
}
