// The key table read backwards: which code points can give a part of a key? This is only for the
// modes without normalisation, where a text's key is the keys of its code points, joined.
//
// Asking the definition about every code point would stop a call for tens of milliseconds. So the
// bundled foldings name the code points to ask about, and the definition has the last word.

import { backend } from '../backend/index.ts';
import * as bundled from '../backend/js/folding.ts';
import { EXPANSIONS, SIMPLE_FOLDS, TURKIC_FOLDS } from '../data/generated/case-folding.ts';
import { UNICODE_VERSION } from '../data/generated/unicode-version.ts';
import { forEachPair } from '../data/mapping-layout.ts';
import { decodeReplacements } from '../data/replacement-layout.ts';
import { codePointAt, unitCount } from '../strings/utf16.ts';
import type { KeyTable } from './table.ts';

/** How many units of a key get preimages. More would rule out hardly any more text. */
export const PREIMAGE_REACH = 16;

const PAGE_LENGTH = 256;

/** Only the first two planes have letters with case. */
const CASED_END = 0x20000;

/** A code point that gives the units of a key from `start` to `end`. */
export interface Preimage {
  readonly source: string;
  readonly start: number;
  readonly end: number;
}

let expansions: ReadonlyMap<string, string> = new Map();

/** The code points before `compared` that a later Unicode folds otherwise than the bundled one. */
const newcomers: string[] = [];
let compared = 0;

/**
 * Prepares for `preimagesOf`, and returns whether that may be called yet. On a later Unicode than the
 * bundled one it takes some hundreds of calls, each of which looks through one page for what is new.
 */
export function learnPreimages(): boolean {
  if (expansions.size === 0) expansions = decodeReplacements(EXPANSIONS);
  const isLater = Number(backend.info.unicodeVersion) > Number(UNICODE_VERSION);
  if (!isLater || compared === CASED_END) return true;
  const isNew = (text: string): boolean =>
    backend.fold(text, false) !== bundled.fold(text, false) ||
    backend.foldSimply(text, false) !== bundled.foldSimply(text, false);
  const page = Array.from({ length: PAGE_LENGTH }, (_, at) => String.fromCodePoint(compared + at));
  if (isNew(page.join(''))) newcomers.push(...page.filter(isNew));
  compared += PAGE_LENGTH;
  return false;
}

/** Every code point that some mode folds to a key that starts with one of `targets`. */
function sourcesOf(targets: readonly number[]): Set<string> {
  const sources = new Set(newcomers);
  const add = (from: number, to: number): void => {
    if (targets.includes(to)) sources.add(String.fromCodePoint(from));
  };
  forEachPair(SIMPLE_FOLDS, add);
  forEachPair(TURKIC_FOLDS, add);
  expansions.forEach((to, from) => void add(codePointAt(from, 0), codePointAt(to, 0)));
  return sources;
}

/**
 * Every code point that can give some of the first few units of `key`, by where it starts.
 * Undefined if one is longer than what it gives, as one is from Unicode 18.0 on.
 */
export function preimagesOf(key: string, table: KeyTable): Preimage[] | undefined {
  const targets = Array.from(key.slice(0, PREIMAGE_REACH + 1), (each) => codePointAt(each, 0));
  const sources = sourcesOf(targets);
  const preimages: Preimage[] = [];
  for (let start = 0; start < Math.min(key.length, PREIMAGE_REACH); ) {
    const end = start + unitCount(codePointAt(key, start));
    preimages.push({ source: key.slice(start, end), start, end });
    for (const source of sources) {
      const part = table.keyOf(codePointAt(source, 0));
      if (part === source || !key.startsWith(part, start)) continue;
      if (source.length > part.length) return undefined;
      preimages.push({ source, start, end: start + part.length });
    }
    start = end;
  }
  return preimages;
}
