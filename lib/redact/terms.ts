// The terms that a caller gives, and the further ones that each of those stands for.

import { forgetLastMatch } from '../host/patterns.ts';
import { isIterable, wrongKind } from '../strings/arguments.ts';
import { encode } from '../strings/utf8.ts';

/** Anything shorter is too likely to turn up by chance. */
const SHORTEST_LINE = 16;
const FEWEST_BASE64_BYTES = 8;

/** Checks the argument `name` without showing any of it. */
export function checkedTerms(terms: Iterable<string>, name: string): string[] {
  if (!isIterable(terms) || terms instanceof String) {
    throw wrongKind(name, 'an array or another iterable of strings', terms);
  }
  return Array.from(terms, (term, index) => {
    if (typeof term !== 'string') throw wrongKind(`${name}[${index}]`, 'a string', term);
    if (!term.includes('\ufffd')) return term;
    throw new RangeError(
      `${name}[${index}] holds U+FFFD, so it was decoded wrongly and would never match. ` +
        'Give the bytes of its file to parseWordList',
    );
  });
}

/** The long lines of a term that has several. A log may put anything between them. */
export function linesOf(term: string): string[] {
  if (!term.includes('\n') && !term.includes('\r')) return [];
  const lines = term.split(/[\r\n]/).map((line) => line.trim());
  forgetLastMatch();
  return lines.filter((line) => line.length >= SHORTEST_LINE);
}

/**
 * Base64 writes a term in three ways, by how many bytes come before it. The letters at each end that
 * depend on its neighbours too are left out.
 */
export function base64Of(term: string): string[] {
  const bytes = encode(term.trim());
  if (bytes.length < FEWEST_BASE64_BYTES) return [];
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return [0, 1, 2].flatMap((before) => {
    const [start, end] = [before, before + bytes.length].map((count) => (count * 4) / 3);
    const letters = btoa('\0'.repeat(before) + binary).slice(Math.ceil(start), Math.floor(end));
    const inUrl = letters.replaceAll('+', '-').replaceAll('/', '_');
    return inUrl === letters ? [letters] : [letters, inUrl];
  });
}
