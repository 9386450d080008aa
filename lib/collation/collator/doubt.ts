// Where a collator can contradict its own sort keys. ICU's comparison skips what both texts start
// with, and then misreads some characters that lean on what came before: a number in Persian digits,
// a mark after punctuation that it ignores, or a sign of length after a decomposed kana.

import { propertyPattern } from '../../host/patterns.ts';
import { unitAt } from '../../strings/utf16.ts';

/** The units with no primary weight, some near them, the surrogates, and the digits outside ASCII. */
const LEANING = String.raw`[\p{M}\p{C}\p{Lm}\u180a\u1cd0-\u1cff\ufc5e-\ufcf4\ufe70-\ufe7f]|[^\P{Nd}0-9]`;

/** 1 for each unit that has been met and does not lean. The pattern is too slow for every text. */
let cleared: Uint8Array | undefined;

/** Whether a text may have such a character. */
export function isInDoubt(text: string): boolean {
  cleared ??= new Uint8Array(0x10000);
  for (let index = 0, { length } = text; index < length; index++) {
    const unit = unitAt(text, index);
    if (cleared[unit] === 1) continue;
    if (String.fromCharCode(unit).search(propertyPattern(LEANING)) === 0) return true;
    cleared[unit] = 1;
  }
  return false;
}
