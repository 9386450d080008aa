// Texts on which collations differ, and the form in which their order is compared with a server's.

import type { Collation } from 'icu-strings/collation';
import { Random } from '../support/random.ts';

export const NAMES = [
  'utf8mb4_0900_ai_ci',
  'utf8mb4_0900_bin',
  'utf8mb4_unicode_ci',
  'utf8mb4_unicode_520_ci',
  'utf8mb4_general_ci',
  'utf8mb4_bin',
  'utf8mb4_uca1400_ai_ci',
  'C',
  'citext',
  'BINARY',
  'NOCASE',
  'RTRIM',
] as const;

/** Spaces and what sorts near them, expansions, marks, contractions, jamo, Han and emoji. */
const GROUPS = [
  'a  \t\n\u00a0\u3000\x01',
  'aA\0 é',
  'sSßẞſﬆtæaeÆ',
  'eEéÉ\u0301\u0323\u00ad\u200d',
  'iIİı\u0307ΣσςkK\u212a',
  'lL·\u0387ŀĿ',
  'иИйЙ\u0306\u0323её',
  'اآأ\u0653\u0654وﷺـ',
  'เแกขา\u0e4d\u0e33\u0e48',
  '\u0cc6\u0cc2\u0cd5\u0cca\u0dd9\u0dcf\u0dca',
  '\u0fb2\u0fb3\u0f71\u0f72\u0f80\u0f81',
  '\u{11131}\u{11127}\u{11347}\u{1133e}',
  '가각\u1100\u1161\u11a8ㄱ',
  'かカｶが\u3099ー',
  '一丁㐀\ufa0e\uf900⼀𠀀𗀀龥',
  '😀😁🍣\ufe0f\u{1f3fd}\ufffd\uff5a\u{10ffff}',
  'dDđɖ_-$€09½z',
].map((group) => [...group]);

const LONE_SURROGATES = ['\ud83d', '\ude00', '\ufffd'];

/** Short texts over few characters each, so that many are equal or differ only late. */
export function seededTexts(seed: number, count: number): string[] {
  const random = new Random(seed);
  const groups = [...GROUPS, LONE_SURROGATES];
  return Array.from({ length: count }, () => {
    const extra = random.pick([[], [], [' '], [' ', '\t'], random.pick(groups)]);
    return random.text([...random.pick(groups), ...extra], 1 + random.below(5));
  });
}

/** The texts whose order on the servers is kept in test/collation/recorded. */
export const RECORDED_TEXTS = ['', ...seededTexts(0, 800)];

/** PostgreSQL cannot hold a NUL. */
export function storableUnder(name: string, texts: readonly string[]): readonly string[] {
  return name === 'C' || name === 'citext' ? texts.filter((text) => !text.includes('\0')) : texts;
}

/** Texts in sorted order, by index, with whether each is equal to the one before it. */
export type Ranking = readonly (readonly [index: number, isTie: boolean])[];

export function rankingBy({ sort, equals }: Collation, texts: readonly string[]): Ranking {
  const order = sort(texts.keys(), (index) => texts[index]);
  return order.map((index, at) => [index, at > 0 && equals(texts[order[at - 1]], texts[index])]);
}

/** As in `3 < 0 = 2 < 1`, but without the spaces, and in lines. */
export function formatRanking(ranking: Ranking): string {
  const chain = ranking.map(([index, isTie]) => `${isTie ? '=' : '<'}${index}`).join('');
  return chain.replace(/(?:[<=]\d+){1,24}/g, '$&\n');
}
