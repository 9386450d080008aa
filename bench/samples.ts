// Inputs cut from real text.

import { referenceKey } from '../test/reference/keys.ts';
import { Random } from '../test/support/random.ts';
import { udhrText } from '../test/support/udhr.ts';

export const LANGUAGES = {
  English: 'eng',
  French: 'fra',
  Russian: 'rus',
  Greek: 'ell_monotonic',
  Chinese: 'cmn_hans',
};

/** Those, with a language for each other way in which a script is hard. */
export const SCRIPTS = {
  ...LANGUAGES,
  Vietnamese: 'vie',
  Arabic: 'arb',
  Hindi: 'hin',
  Thai: 'tha',
  Korean: 'kor',
};

export const LENGTHS = [12, 64, 1024, 65_536];

export type Pair = readonly [a: string, b: string];

/**
 * A copy such as a parser makes: flat, shared with no other string, and one byte a unit if it is
 * Latin-1. A slice would keep the representation of the text that it came from.
 */
export function fresh(text: string): string {
  return Buffer.from(text).toString();
}

export function isLatin1(text: string): boolean {
  return !/[\u0100-\uffff]/.test(text);
}

/** Seeded excerpts of one translation, so many that the CPU cannot learn their branches. */
export function excerpts(code: string, length: number, seed = 1): string[] {
  const once = `${udhrText(code)} `;
  const text = once.repeat(2 + Math.floor(length / once.length));
  const random = new Random(seed);
  const count = Math.max(4, Math.min(512, Math.floor(131_072 / length)));
  return Array.from({ length: count }, () => {
    const start = random.below(once.length);
    // Half a surrogate pair at either end becomes a space.
    return fresh(text.slice(start, start + length).replace(/\p{Surrogate}/gu, ' '));
  });
}

/** Each excerpt with its upper case. */
export function casePairs(code: string, length: number): Pair[] {
  return excerpts(code, length).map((text) => [text, fresh(text.toUpperCase())]);
}

/** Each excerpt with another of the same length. */
export function unrelatedPairs(code: string, length: number): Pair[] {
  const others = excerpts(code, length, 2);
  return excerpts(code, length).map((text, index) => [text, others[index]]);
}

/** Seeded runs of six letters from one translation, or of any six code points if it has too few. */
export function sixLetterWords(code: string, count: number): string[] {
  const text = udhrText(code);
  const letters = text.match(/\p{L}[\p{L}\p{M}]{5}/gu) ?? [];
  const words = letters.length >= 64 ? letters : (text.match(/\p{L}.{5}/gu) ?? []);
  const random = new Random(4);
  return Array.from({ length: count }, () => fresh(random.pick(words)));
}

/** Such words with their halves swapped, where the translation does not have the result. */
export function absentWords(code: string, count: number): string[] {
  const key = referenceKey(udhrText(code));
  return sixLetterWords(code, 4 * count)
    .map((word) => fresh([...[...word].slice(3), ...[...word].slice(0, 3)].join('')))
    .filter((word) => !key.includes(referenceKey(word)))
    .slice(0, count);
}

/** The source of a regular expression that matches `text`. */
export function asPattern(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/**
 * V8 lowercases Latin-1 strings by a much faster route, so the targets differ. Excerpts of one
 * language can be of both kinds: this keeps the commoner.
 */
export function ofOneKind<Input>(
  inputs: readonly Input[],
  textOf: (input: Input) => string,
): { inputs: Input[]; latin1: boolean } {
  const narrow = inputs.filter((input) => isLatin1(textOf(input)));
  const latin1 = narrow.length * 2 >= inputs.length;
  return { inputs: latin1 ? narrow : inputs.filter((input) => !isLatin1(textOf(input))), latin1 };
}

export function subjectOf(name: string, length: number, latin1: boolean): string {
  return `${name}, ${length}${latin1 ? ' (Latin-1)' : ''}`;
}
