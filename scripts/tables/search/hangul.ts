// Jamo as the keys that type them, worked out from their names.

import { readCurrent } from '../ucd.ts';
import type { Replacement } from './characters.ts';

/** The modern compound vowels, whose names do not show their parts. AE, E, YAE and YE have keys. */
const COMPOUND_VOWELS: Record<string, string> = {
  WA: 'O-A',
  WAE: 'O-AE',
  OE: 'O-I',
  WEO: 'U-EO',
  WE: 'U-E',
  WI: 'U-I',
  YI: 'EU-I',
};

/** A cluster is named for its parts, as in RIEUL-KIYEOK. A tense consonant has no hyphen. */
export function jamoKeystrokes(): Replacement[] {
  const jamo = [...readCurrent<Map<number, string>>('Names/index')].flatMap(([codePoint, name]) => {
    const [, position, sound] = /^HANGUL (CHO|JUNG|JONG)SEONG (?!FILLER)(.*)/.exec(name) ?? [];
    return sound ? [{ character: String.fromCodePoint(codePoint), position, sound }] : [];
  });
  // Later entries win, so a consonant is its initial form if it has one.
  const bySound = new Map(
    [...jamo, ...jamo.filter(({ position }) => position === 'CHO')].map(({ sound, character }) => [
      sound,
      character,
    ]),
  );
  return jamo.map(({ character, sound }) => {
    const parts = (COMPOUND_VOWELS[sound] ?? sound).split('-').map((part) => bySound.get(part));
    if (parts.includes(undefined)) throw new Error(`no jamo for a part of ${sound}`);
    return [character, parts.join('')];
  });
}
