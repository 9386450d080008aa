// The definition of the key under `normalize: 'search'`, in no hurry. docs/search-key.md has it in words.
//
// Only single code points go to the backend's normaliser, which is quadratic in a run of marks.

import { backend } from '../../backend/index.ts';
import { SEARCH_REPLACEMENTS } from '../../data/generated/search-key.ts';
import { decodeReplacements } from '../../data/replacement-layout.ts';
import { forgetLastMatch } from '../../host/patterns.ts';
import { StringBuilder } from '../../strings/string-builder.ts';
import { codePointAt, isLead, splitsPair } from '../../strings/utf16.ts';
import { combiningClass, inCanonicalOrder } from './canonical-order.ts';

const BREVE = '\u0306';

let decoded: ReadonlyMap<string, string> | undefined;

function mapCodePoints(text: string, map: (character: string) => string): string {
  const known = new Map<string, string>();
  const result = new StringBuilder();
  for (const character of text) {
    let mapped = known.get(character);
    if (mapped === undefined) {
      mapped = map(character);
      known.set(character, mapped);
    }
    result.append(mapped);
  }
  return result.toString();
}

function decompose(text: string): string {
  return backend.normalize(text, 'NFD');
}

/** Whether NFC would compose a breve among the marks at `start` with the letter before them. */
function hasBreve(text: string, start: number): boolean {
  for (const character of text.slice(start)) {
    const markClass = combiningClass(character);
    if (markClass === '' || markClass === combiningClass(BREVE)) return character === BREVE;
  }
  return false;
}

/** Makes й of each и with a breve. The breve is left, to be dropped with the other accents. */
function withShortI(text: string): string {
  const result = new StringBuilder();
  let end = 0;
  for (const character of text) {
    end += character.length;
    result.append(character === 'и' && hasBreve(text, end) ? 'й' : character);
  }
  return result.toString();
}

/** Unicode guarantees that decimal digits come in runs of ten, from 0 to 9. Runs may adjoin. */
function withAsciiDigit(character: string): string {
  const codePoint = codePointAt(character, 0);
  let count = 0;
  while (backend.has(String.fromCodePoint(codePoint - count), 'Nd')) count++;
  return count === 0 ? character : String((count - 1) % 10);
}

function keyOfPart(text: string): string {
  decoded ??= decodeReplacements(SEARCH_REPLACEMENTS);
  const replacements = decoded;
  const steps: ((part: string) => string)[] = [
    (part) => mapCodePoints(part, decompose),
    // The order matters this early for U+0345, which folds to a letter.
    inCanonicalOrder,
    // A character with a replacement is spared, or ´ would be a space by the time its turn came.
    (part) =>
      mapCodePoints(part, (one) =>
        replacements.has(one) ? one : decompose(backend.normalize(one, 'NFKC_CF')),
      ),
    withShortI,
    (part) => mapCodePoints(part, (one) => replacements.get(one) ?? withAsciiDigit(one)),
    inCanonicalOrder,
  ];
  // A run of marks cannot be cut, so a part can be huge. Each step's input is let go when it is done.
  return steps.reduce((part, step) => step(part), text).replace(/ {2,}/g, ' ');
}

/** The key of any string, in time that is linear in its length. */
export function searchKey(text: string): string {
  const key = new StringBuilder();
  let start = 0;
  for (let end = 1; end <= text.length; end++) {
    // A part ends at a lone lead surrogate, since dropping what follows could pair it up.
    if (end === text.length || (isLead(text.charCodeAt(end - 1)) && !splitsPair(text, end))) {
      key.append(keyOfPart(text.slice(start, end)));
      start = end;
    }
  }
  forgetLastMatch();
  return key.toString();
}
