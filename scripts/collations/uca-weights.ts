// Renumbers the primary weights of the Unicode Collation Algorithm (UTS #10) as code points, in the
// same order, so that a key is a well-formed string about as long as its text, in UTF-8 too.
//
// USERS STORE THE KEYS of utf8mb4_0900_ai_ci, so no number here may ever change.
//
//   U+001B…   the weights of ASCII, one after another, with the space at U+0020
//   U+0080…   the weights above that of z
//   U+4D00…   the first halves of the implicit weights below Han: those of Tangut and the like
//   U+4E00…   core Han, both halves in one; U+A000… for the few at U+FA0E…
//   U+B000…   the other first halves, and the weight of U+FFFD
//   U+E000…   follows a weight of ASCII, to make one that lies between it and the next
//
// The second half of an implicit weight only ever meets another, and starts at U+0100.

import type { Row } from '../../lib/data/weight-layout.ts';

const SPACE = 0x20;
const ABOVE_ASCII = 0x80;
const BELOW_HAN = 0x4d00;
const COMPATIBILITY_HAN = 0xa000;
const ABOVE_HAN = 0xb000;
const BETWEEN_ASCII = 0xe000;
const SECOND_HALVES = 0x100;

/** The first halves of implicit weights, as section 10.1.3 of UTS #10 has them. */
const IMPLICIT = { first: 0xfb00, coreHan: 0xfb40, otherHan: 0xfb80, last: 0xfbff };
const COMPATIBILITY_BLOCK = 0xf900;

function implicitWeight(first: number, second: number): Row {
  const low = second & 0x7fff;
  if (first < IMPLICIT.coreHan) return [BELOW_HAN + first - IMPLICIT.first, SECOND_HALVES + low];
  if (first >= IMPLICIT.otherHan)
    return [ABOVE_HAN + first - IMPLICIT.otherHan, SECOND_HALVES + low];
  const han = ((first - IMPLICIT.coreHan) << 15) | low;
  return [han < COMPATIBILITY_BLOCK ? han : COMPATIBILITY_HAN + han - COMPATIBILITY_BLOCK];
}

/** The function that renumbers a row, for the collation that gives each code point these `rows`. */
export function renumbering(rows: readonly Row[]): (row: Row) => Row {
  const ascii = [...new Set(rows.slice(0, ABOVE_ASCII).flat())].sort((a, b) => a - b);
  const firstCode = SPACE - ascii.indexOf(rows[SPACE][0]);
  const z = ascii[ascii.length - 1];

  function explicitWeight(weight: number): Row {
    if (weight > IMPLICIT.last) return [ABOVE_HAN + weight - IMPLICIT.otherHan];
    if (weight > z) return [ABOVE_ASCII + weight - z - 1];
    const index = ascii.findLastIndex((other) => other <= weight);
    const beyond = weight - ascii[index];
    return beyond === 0 ? [firstCode + index] : [firstCode + index, BETWEEN_ASCII + beyond];
  }

  return (row) => {
    const weights: number[] = [];
    for (let index = 0; index < row.length; index++) {
      const weight = row[index];
      const isImplicit = weight >= IMPLICIT.first && weight <= IMPLICIT.last;
      weights.push(...(isImplicit ? implicitWeight(weight, row[++index]) : explicitWeight(weight)));
    }
    return weights;
  };
}
