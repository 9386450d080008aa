// Holds the collation of an Intl.Collator to that collator.

import { CollatedSet, collation } from 'icu-strings/collation';
import { agree } from '../support/agree.ts';
import { Random } from '../support/random.ts';

export const OPTIONS = [
  {},
  { sensitivity: 'base', numeric: true },
  { sensitivity: 'accent', ignorePunctuation: true },
  { sensitivity: 'case', caseFirst: 'upper' },
  { caseFirst: 'lower', numeric: false, ignorePunctuation: false },
  { sensitivity: 'base', usage: 'search' },
  { sensitivity: 'base', collation: 'phonebk' },
];

/** Pieces that the options and the tailorings treat in their own ways. */
const GROUPS = [
  ['a', 'A', 'ä', 'Å', 'ae', 'aa', 'z', 'ö', 'oe'],
  ['c', 'ch', 'h', 'll', 'l', 'ñ', 'n', 'ı', 'I', 'i'],
  ['e', 'é', 'e\u0301', 'ô', 'o', 'e\u0301\u0323', 'e\u0323\u0301'],
  ['0', '1', '9', '10', 'a', ' ', '-', '$'],
  [...'かカがーぁ山一阿中가각'],
  [...'ийЙёเกاآ😀\ud800'],
];

/** A collection has no check of its keys by the collator, so it shows a wrong option of ICU's. */
export function checkCollator(collator, seed) {
  const random = new Random(seed);
  const texts = Array.from({ length: 240 }, () =>
    random.text(random.pick(GROUPS), random.below(4)),
  );
  const rule = collation(collator);
  const label = collator.resolvedOptions();

  const sorted = texts.toSorted(collator.compare);
  agree(rule.sort(texts), sorted, label);
  agree(rule.sort(texts.slice(0, 3)), texts.slice(0, 3).sort(collator.compare), label);

  const firsts = sorted.filter(
    (text, at) => at === 0 || collator.compare(sorted[at - 1], text) < 0,
  );
  agree([...new CollatedSet(rule, texts)].sort(collator.compare), firsts, label);

  for (let at = 1; at < 40; at++) {
    const sign = Math.sign(collator.compare(texts[at - 1], texts[at]));
    agree(rule.compare(texts[at - 1], texts[at]), sign, label);
    agree(rule.equals(texts[at - 1], texts[at]), sign === 0, label);
  }
}
