// Seeded lists and queries for the search box.

import { Random } from './random.ts';

// Few letters, so that words overlap, repeat and nearly match.
export const ALPHABETS = [
  ['runs', [...'aaabb  -']],
  ['umlauts', [...'auoeeÜäÅøß s', 'u\u0308']],
  ['accents and punctuation', [...'aaáclŁ #.’`', 'ệ', 'ê', 'e']],
  ['other scripts', [...'发發髮кҚ한하ㄴ𞤀𞤢 、', 'कि', 'क']],
  ['invisible characters and spaces', [...'ab,', '\u00adb', 'a\u200b', ' ', '\n', '\u00a0']],
  ['numbers', [...'11220 -.++a']],
  ['capitals and ampersands', [...'aabAB &n', 'and', ' ']],
  ['Chinese', [...'北北京京市发發 a', 'ab']],
  ['Korean', [...'김기미민 ㄱㅁ']],
  ['near words', ['abc', 'bac', 'ab', 'cd', 'dC', 'ü', 'd', ' ']],
  ['endings and digits', ['abc', 'acb', 'box', 'y', 'ies', 'es', 'ing', '1', '2', ' ', ' ']],
];

export function randomCase(pieces, rowCount) {
  const random = new Random(pieces.length);
  const text = () => random.text(pieces, random.below(random.pick([3, 8, 8])));
  const field = () => random.pick([text, text, text, () => null, () => [text(), text()]])();
  const rows = Array.from({ length: rowCount }, () =>
    Array.from({ length: 1 + random.below(3) }, field),
  );
  const queries = Array.from({ length: 120 }, () => random.text(pieces, 1 + random.below(5)));
  return { rows, queries };
}
