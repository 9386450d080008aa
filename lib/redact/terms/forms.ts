// The forms in which a term may reach a log.

import { keyOf } from '../../keys/key.ts';
import { encode } from '../../strings/utf8.ts';
import { NOTHING } from '../escapes/grammar.ts';
import { Lattice, MOST_LAYERS } from '../escapes/lattice.ts';
import type { Alphabet } from '../letters.ts';
import { randomPartsOf } from './randomness.ts';
import { BYTES, EXACT, NAME, PIECE, PIECE_OF_BYTES, type Shape, withoutOpeners } from './shapes.ts';

// Anything shorter is too likely to turn up by chance.
const SHORTEST_READING = 4;
const SHORTEST_NAME = 6;
const SHORTEST_LINE = 16;
const FEWEST_BYTES = 8;
const SHORTEST_PIECE = 16;

/** The fewest letters that such a piece gives in base64, and the fewest digits as bytes. */
export const PIECE_IN_BASE64 = 20;
export const PIECE_IN_BYTES = 32;

/** Beyond this many umlauts, a name is spelled with all of them as pairs, or with none. */
const MOST_MIXED_UMLAUTS = 4;

/** Escapes can spell what no term may hold: U+FFFD, or what may be too long a run of marks. */
const MAY_BE_REFUSED = /\ufffd|[^ -~]{1000}/;

/** A term as the list has it. */
export interface Entry {
  readonly text: string;
  readonly wholeWord: boolean;
  /** Whether it is a phrase that is allowed. */
  readonly isAllowed: boolean;
}

export interface Form {
  readonly shape: Shape;
  readonly cells: string;
  /** How many cells in a row are an occurrence. Only a piece has more cells than that. */
  readonly length: number;
  /** The cells have no marks. Where those matter, the text must also have this key. */
  readonly key: string | undefined;
}

const formOf = (shape: Shape, cells: string, key?: string, length = cells.length): Form => ({
  shape,
  cells,
  length,
  key,
});

/** `text` with one layer of the escapes undone that start with `opener`. */
function undone(text: string, opener: string): string {
  const lattice = new Lattice(text, true, true);
  let result = '';
  let done = 0;
  for (let at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, Math.max(done, at + 1))) {
    const longest = lattice
      .at(at)
      .escapes.findLast(({ layers, codePoint }) => layers === 1 && codePoint !== NOTHING);
    if (longest === undefined) continue;
    result += text.slice(done, at) + String.fromCodePoint(longest.codePoint);
    done = at + longest.length;
  }
  return result + text.slice(done);
}

/** `Ã©` is the UTF-8 of `é`, read as Latin-1. */
const asUtf8 = (latin1: string): string =>
  undone([...latin1].map((byte) => `\\x${byte.charCodeAt(0).toString(16)}`).join(''), '\\');

/**
 * The term, and what its own escapes spell. The `+` of `Disney+` is no space. Nor is that of `e+x7Kp`,
 * or a stream would hold back each line that ends in `e`.
 */
function readingsOf(term: string): string[] {
  const openers = new Set(term.match(/[\\%&"']/g));
  if (term.includes('+') && /^[^+]{4,}\+[^+]| /.test(term.trim())) openers.add('+');
  const repaired = term.replace(/[\xc2-\xf4][\x80-\xbf]{1,3}/g, asUtf8);
  if (openers.size === 0 && repaired === term) return [term];
  const readings = new Set(MAY_BE_REFUSED.test(repaired) ? [term] : [term, repaired]);
  for (let layer = 0; layer < MOST_LAYERS; layer++) {
    for (const text of [...readings]) {
      for (const opener of openers) {
        const reading = undone(text, opener);
        // Little is left of `\\nas`, and that is in every line. The writer of a URL knew what it meant.
        const isLong = reading.trim().length >= SHORTEST_READING || '%+'.includes(opener);
        if (isLong && !MAY_BE_REFUSED.test(reading)) readings.add(reading);
      }
    }
  }
  return [...readings];
}

/** The long lines of a term that has several. A log may put anything between them. */
function linesOf(term: string): string[] {
  if (!term.includes('\n') && !term.includes('\r')) return [];
  const lines = term.split(/[\r\n]/).map((line) => line.trim());
  return lines.filter((line) => line.length >= SHORTEST_LINE);
}

/** `name` with each choice of `ae`, `oe` and `ue` for its umlauts. */
function umlautSpellingsOf(name: string): string[] {
  const [first, ...rest] = name.normalize('NFC').split(/(?<=[äöü])/i);
  if (/[äöü]/i.test((rest.at(-1) ?? first).slice(-1))) rest.push('');
  if (rest.length > MOST_MIXED_UMLAUTS) return [name, [first, ...rest].join('e')];
  return rest.reduce((all, part) => all.flatMap((one) => [one + part, `${one}e${part}`]), [first]);
}

export const withoutSeparators = (key: string): string => key.replace(/[-_.,' ]/g, '');

function namesOf(term: string, key: string, alphabet: Alphabet): Form[] {
  const isName = /^[a-z\xa0-\uffff][-_.,' a-z\xa0-\uffff]*$/.test(key) && key.isWellFormed();
  if (!isName || withoutSeparators(alphabet.unitsOf(key)).length < SHORTEST_NAME) return [];
  return umlautSpellingsOf(term).flatMap((spelling) => {
    const own = keyOf(spelling, alphabet.table).trim();
    const cells = alphabet
      .unitsOf(own)
      .replace(/[-_.,']/g, ' ')
      .trim();
    return own === key && !cells.includes(' ') ? [] : [formOf(NAME, cells, withoutSeparators(own))];
  });
}

/** A unit for each byte of the UTF-8 of `text`. */
function bytesOf(text: string): string {
  if (!/[^\0-\x7f]/.test(text)) return text;
  return Array.from(encode(text), (byte) => String.fromCharCode(byte)).join('');
}

/**
 * Base64 writes bytes in three ways, by how many come before them. The letters at each end that depend
 * on the neighbours too are left out.
 */
function base64Of(bytes: string): string[] {
  return [0, 1, 2].map((before) => {
    const [start, end] = [(before * 4) / 3, ((before + bytes.length) * 4) / 3];
    const letters = btoa('\0'.repeat(before) + bytes).slice(Math.ceil(start), Math.floor(end));
    return letters.toLowerCase();
  });
}

const NOTATIONS = [16, 10].map((radix) =>
  Array.from({ length: 0x100 }, (_, byte) =>
    byte.toString(radix).padStart(radix === 16 ? 2 : 1, '0'),
  ),
);

/** The bytes in hexadecimal and in decimal. */
function numbersOf(bytes: string, separator: string): string[] {
  return NOTATIONS.map((notation) => {
    let numbers = notation[bytes.charCodeAt(0)];
    for (let at = 1; at < bytes.length; at++) numbers += separator + notation[bytes.charCodeAt(at)];
    return numbers;
  });
}

function encodingsOf(text: string): Form[] {
  const bytes = bytesOf(text.trim());
  if (bytes.length < FEWEST_BYTES) return [];
  const base64 = base64Of(bytes);
  const inUrls = base64.map((letters) => letters.replaceAll('+', '-').replaceAll('/', '_'));
  return [
    ...[...new Set([...base64, ...inUrls])].map((letters) => formOf(EXACT, letters, letters)),
    ...numbersOf(bytes, ' ').map((numbers) => formOf(BYTES, numbers)),
  ];
}

function piecesOf(text: string): Form[] {
  return randomPartsOf(text, SHORTEST_PIECE).flatMap((part) => {
    const all = part.toLowerCase().replace(/[^a-z\d%&#]/g, '');
    const letters = new Set([all, withoutOpeners(all)]);
    const base64 = base64Of(part).map((one) => one.replace(/[+/]/g, ''));
    return [
      ...[...letters].map((cells) => formOf(PIECE, cells, undefined, SHORTEST_PIECE)),
      ...base64.map((cells) => formOf(PIECE, cells, undefined, PIECE_IN_BASE64)),
      ...numbersOf(part, '').map((cells) =>
        formOf(PIECE_OF_BYTES, cells, undefined, PIECE_IN_BYTES),
      ),
    ];
  });
}

/** All the forms of `entry`, always in the same order. Under `literal` it has only its own. */
export function formsOf(entry: Entry, alphabet: Alphabet, literal: boolean): Form[] {
  const { text, wholeWord, isAllowed } = entry;
  const isPlain = literal || isAllowed;
  const readings = isPlain ? [text] : readingsOf(text);
  const lines = isPlain ? [] : readings.flatMap(linesOf);
  const forms: Form[] = [];
  for (const spelling of new Set([...readings, ...lines])) {
    const key = keyOf(spelling, alphabet.table).trim();
    if (key !== '') forms.push(formOf(EXACT, alphabet.unitsOf(key), key));
    if (isPlain) continue;
    if (alphabet.table.isSearch) forms.push(...namesOf(spelling, key, alphabet));
    if (!wholeWord) forms.push(...encodingsOf(spelling));
  }
  return isPlain || wholeWord ? forms : forms.concat(readings.flatMap(piecesOf));
}
