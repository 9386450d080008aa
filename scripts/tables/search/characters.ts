// Sets of characters, as the rules of the search key name them.

import { parseRange, rangesOf, readMapping } from '../ucd.ts';

/** A character, and the text that takes its place. */
export type Replacement = readonly [from: string, to: string];

function expand(ranges: readonly (readonly [number, number])[]): string[] {
  return ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
}

/** The characters of ranges such as `'0300..036F'`. */
export function inRanges(...ranges: string[]): string[] {
  return expand(ranges.map((range) => parseRange(range.split('..'))));
}

/** The characters that have any of these values of a property. */
export function having(property: string, ...values: string[]): Set<string> {
  return new Set(expand(values.flatMap((value) => rangesOf(property, value))));
}

/** The characters that no decomposed `'identifier'` key holds. */
export function changedInIdentifiers(): Set<string> {
  return new Set([
    ...having('Binary_Property', 'Changes_When_NFKC_Casefolded'),
    ...readMapping('Decomposition_Mapping/Canonical').map(([from]) => String.fromCodePoint(from)),
  ]);
}

/** One replacement for all of `characters`. */
export function allTo(to: string, characters: Iterable<string>): Replacement[] {
  return Array.from(characters, (from) => [from, to]);
}
