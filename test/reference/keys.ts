// Keys and orders, written straight from their definitions.

import type { CaselessOptions, Order } from 'icu-strings';
import { codePointsOf, fromHex, ucd } from './ucd.ts';

function foldings(...statuses: string[]): Map<string, string> {
  const rows = ucd<{ codepoint: string; status: string; mapping: string }>('CaseFolding');
  return new Map(
    statuses.flatMap((status) =>
      rows
        .filter((row) => row.status === status)
        .map((row) => [fromHex(row.codepoint), fromHex(row.mapping)] as const),
    ),
  );
}

const FOLDINGS = {
  full: foldings('C', 'F'),
  simple: foldings('C', 'S'),
  ascii: new Map([...foldings('C')].filter(([from]) => from <= 'Z')),
};
const TURKIC_FOLDINGS = { full: foldings('C', 'F', 'T'), simple: foldings('C', 'S', 'T') };

/** The NFKC_CF property of every character that it changes. */
export const NFKC_CF = new Map(
  ucd<{ range: string[]; property: string; normalized?: string }>('DerivedNormalizationProps')
    .filter((row) => row.property === 'NFKC_CF')
    .flatMap((row) =>
      [...codePointsOf(row.range)].map(
        (codePoint) => [String.fromCodePoint(codePoint), fromHex(row.normalized)] as const,
      ),
    ),
);

function mapped(text: string, mapping: ReadonlyMap<string, string>): string {
  let result = '';
  for (const character of text) result += mapping.get(character) ?? character;
  return result;
}

function normalizedKey(text: string, form: CaselessOptions['normalize']): string {
  if (form === 'identifier') return mapped(text.normalize('NFD'), NFKC_CF).normalize('NFC');
  const folded = mapped(text.normalize('NFD'), FOLDINGS.full);
  if (form !== 'compatibility') return folded.normalize('NFC');
  return mapped(folded.normalize('NFKD'), FOLDINGS.full).normalize('NFKC');
}

export function referenceKey(text: string, options: CaselessOptions = {}): string {
  const { folding = 'full', turkic, normalize = 'none', ignoreAccents } = options;
  if (normalize === 'none' && !ignoreAccents) {
    return mapped(
      text,
      turkic && folding !== 'ascii' ? TURKIC_FOLDINGS[folding] : FOLDINGS[folding],
    );
  }
  const source = turkic ? text.normalize('NFC').replaceAll('I', 'ı').replaceAll('İ', 'i') : text;
  const key = normalizedKey(source, normalize);
  if (!ignoreAccents) return key;
  return key
    .normalize('NFD')
    .replace(/[\u0300-\u036f](?<=\p{L}\p{M}+)/gu, '')
    .normalize('NFC');
}

export function referenceOrder(a: string, b: string, order: Order = 'codePoint'): number {
  const digits = (text: string): number[] =>
    (order === 'codePoint' ? [...text] : text.split('')).map((part) => part.codePointAt(0) ?? 0);
  const left = digits(a);
  const right = digits(b);
  const index = left.findIndex((digit, at) => digit !== right[at]);
  if (index < 0) return left.length === right.length ? 0 : -1;
  return index >= right.length ? 1 : Math.sign(left[index] - right[index]);
}
