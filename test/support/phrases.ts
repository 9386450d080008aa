// Phrases of real text, and what a search box holds while one is typed.

import { Random } from './random.ts';
import { udhrText } from './udhr.ts';

/** A long stretch without spaces counts as several words, each of whole characters with their marks. */
const WORD = /(?:[^\s\p{M}]\p{M}*){1,12}\s*/gu;

/** Seeded runs of one to three words from a translation. */
export function samplePhrases(code: string, count: number): string[] {
  const words = udhrText(code).match(WORD) ?? [];
  const random = new Random(words.length);
  return Array.from({ length: count }, () => {
    const start = random.below(words.length);
    return words
      .slice(start, start + 1 + random.below(3))
      .join('')
      .trim();
  });
}

/** Each prefix that ends after a code point, the whole phrase included. */
export function prefixesOf(phrase: string): string[] {
  const characters = [...phrase];
  return characters.map((_, index) => characters.slice(0, index + 1).join(''));
}
