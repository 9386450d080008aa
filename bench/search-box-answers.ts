// The hits of a query in a long list, by the plain reference. That is too slow to read the whole
// list, so it is spared the texts that plainly cannot be hits.

import { referenceIndex, referenceLetters, referenceWords } from '../test/reference/search-box.ts';

/** Prepares a list. The result gives the texts that have each word of a query as typed, in its order. */
export function referenceAnswers(texts: readonly string[]): (query: string) => string[] {
  const reference = referenceIndex(texts.map((text) => [text]));
  const letters = texts.map((text) => referenceLetters(text).join(' '));
  return (query) => {
    // A word's plain spelling has no letter that its other one lacks.
    const needed = referenceWords(query).flatMap(([plain]) => [...plain]);
    const outcomesOf = reference(query);
    return texts.filter(
      (_, row) =>
        needed.every((letter) => letters[row].includes(letter)) &&
        !outcomesOf(row).includes('missing'),
    );
  };
}
