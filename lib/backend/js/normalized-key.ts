// The normalising modes, on String.prototype.normalize and the host's character properties.
// native/keys/definition.cc takes the same steps with ICU.

import { COMPOSING_LETTERS } from '../../data/generated/case-folding.ts';
import { forgetLastMatch } from '../../patterns.ts';
import { codePointAt, isTrail } from '../../utf16.ts';
import { COMPOSING, IGNORABLE, type Joining, MARK, STANDS_ALONE } from '../backend.ts';
import {
  CANONICAL,
  FULL,
  IDENTIFIER,
  IGNORE_ACCENTS,
  type Mode,
  NORMALIZATION_BITS,
  TURKIC,
} from '../mode.ts';
import { fold } from './folding.ts';

/** V8 takes a millisecond to parse each property in a literal, even one that is never used. */
function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}

const startsWithMark = lazyPattern('^\\p{M}', 'u');
const ignorables = lazyPattern('\\p{Default_Ignorable_Code_Point}', 'gu');
const changedInIdentifiers = lazyPattern('\\p{Changes_When_NFKC_Casefolded}', 'gu');
const wellFormedRuns = lazyPattern('\\P{Surrogate}+', 'gu');
const markedLetters = lazyPattern('\\p{L}\\p{M}+', 'gu');
const ACCENTS = /[\u0300-\u036f]/g;

function compatibilityKey(folded: string): string {
  return fold(folded.normalize('NFKD'), FULL).normalize('NFKC');
}

/** The NFKC_CF property of a character. */
function identifierMapping(character: string): string {
  return compatibilityKey(fold(character, FULL)).replace(ignorables(), '');
}

function identifierKey(decomposed: string): string {
  // Lone surrogates stay out of it, since dropping an ignorable could pair two of them up.
  return decomposed.replace(wellFormedRuns(), (run) =>
    run.replace(changedInIdentifiers(), identifierMapping).normalize('NFC'),
  );
}

/** Definitions D145 to D147 of the Unicode Standard. */
function standardKey(text: string, normalization: Mode): string {
  const decomposed = text.normalize('NFD');
  if (normalization === IDENTIFIER) return identifierKey(decomposed);
  const folded = fold(decomposed, FULL);
  return normalization === CANONICAL ? folded.normalize('NFC') : compatibilityKey(folded);
}

/** Composing first makes I + U+0307 an İ, and leaves the I of Î alone. */
function withTurkicI(text: string): string {
  return text.normalize('NFC').replaceAll('I', 'ı').replaceAll('İ', 'i');
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(markedLetters(), (letter) => letter.replace(ACCENTS, ''))
    .normalize('NFC');
}

export function normalizedKey(text: string, mode: Mode): string {
  const standard = standardKey(mode & TURKIC ? withTurkicI(text) : text, mode & NORMALIZATION_BITS);
  const key = mode & IGNORE_ACCENTS ? withoutAccents(standard) : standard;
  forgetLastMatch();
  return key;
}

export function normalizedJoining(codePoint: number, mode: Mode): Joining {
  const character = String.fromCodePoint(codePoint);
  if (startsWithMark().test(character)) return MARK;
  const key = normalizedKey(character, mode);
  if (key === '') return IGNORABLE;
  if (startsWithMark().test(key)) return MARK;
  if ((mode & NORMALIZATION_BITS) === IDENTIFIER && isTrail(key.charCodeAt(0))) return COMPOSING;
  const first = codePointAt(key, 0);
  const composes = COMPOSING_LETTERS.some(([start, last]) => first >= start && first <= last);
  return composes ? COMPOSING : STANDS_ALONE;
}
