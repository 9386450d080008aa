// The hits of a query in a long list, by the plain reference. That is too slow to read the whole
// list, so it is spared the texts that plainly cannot be hits.

import { referenceIndex, referenceLetters, referenceWords } from '../test/reference/search-box.ts';

/** How many letters of `word` must go, for the rest to be in `text` in their order. An edit costs one. */
function lettersMissing(word: string, text: string): number {
  const common = new Array<number>(word.length + 1).fill(0);
  for (let at = 0; at < text.length; at++) {
    for (let length = 1, diagonal = 0; length <= word.length; length++) {
      const above = common[length];
      common[length] =
        word[length - 1] === text[at] ? diagonal + 1 : Math.max(above, common[length - 1]);
      diagonal = above;
    }
  }
  return word.length - common[word.length];
}

/** Prepares a list. The result gives the hits of a query. */
export function referenceAnswers(
  texts: readonly string[],
): (query: string, typos?: boolean) => string[] {
  const reference = referenceIndex(texts.map((text) => [text]));
  const letters = texts.map((text) => referenceLetters(text).join(' '));
  return (query, typos = false) => {
    let rows = [...texts.keys()];
    for (const { spellings, edits, hasParts } of referenceWords(query, typos)) {
      const mayHave = (text: string) => (word: string) =>
        hasParts
          ? [...word].every((letter) => text.includes(letter))
          : lettersMissing(word, text) <= edits;
      rows = rows.filter((row) => spellings.some(mayHave(letters[row])));
    }
    return reference(query, typos, rows).map((row) => texts[row]);
  };
}
