// Texts for the property tests of redaction: terms and near misses, escaped at random.

import type { Random } from './random.ts';

const hex = (value: number, width: number): string => value.toString(16).padStart(width, '0');
const codeOf = (character: string): number => character.codePointAt(0) ?? 0;
const byByte =
  (write: (byte: number) => string) =>
  (character: string): string =>
    [...Buffer.from(character)].map(write).join('');

const SEQUENCES = ['\x1b[0m', '\x1b[01;31m', '#033[K', '\x1b(B', '\x1b]0;é\x07', '\x1b]8;;x\x1b\\'];

/** For each kind of escape, the ways in which it may write one character. */
const KINDS: readonly (readonly ((character: string) => string)[])[] = [
  [
    (character) => JSON.stringify(character).slice(1, -1),
    (character) => (/[ -/:-@[-`{-~]/.test(character) ? `\\${character}` : character),
    (character) => character.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
    (character) => `\\u{${hex(codeOf(character), 1)}}`,
    (character) => `\\U${hex(codeOf(character), 8)}`,
    byByte((byte) => `\\x${hex(byte, 2)}`),
    byByte((byte) => `\\${byte.toString(8).padStart(3, '0')}`),
  ],
  [
    byByte((byte) => `%${hex(byte, 2)}`),
    (character) => (character === ' ' ? '+' : encodeURIComponent(character.toWellFormed())),
  ],
  [
    (character) => `&#${codeOf(character)};`,
    (character) => `&#x${hex(codeOf(character), 1)};`,
    (character) => ({ '&': '&amp;', '"': '&quot;', ' ': '&nbsp;' })[character] ?? character,
  ],
  [(character) => character.replace('"', '""'), (character) => character.replace("'", "''")],
  [
    (character) => character.replace(/['!]/, "'\\$&'"),
    (character) => character.replace("'", `'"'"'`),
  ],
  SEQUENCES.map((sequence) => (character: string) => character + sequence),
];

/** `text` under up to three layers, each of which escapes some of its characters. */
export function escapedAtRandom(random: Random, text: string): string {
  let result = text;
  for (let layers = random.below(4); layers > 0; layers--) {
    const kind = random.pick(KINDS);
    const rarity = 2 + random.below(result.length);
    const isDue = (character: string): boolean =>
      random.below(/[\\%&"'! ]/.test(character) ? 2 : rarity) === 0;
    result = [...result].map((one) => (isDue(one) ? random.pick(kind)(one) : one)).join('');
  }
  return result;
}

const ALPHABETS = [
  [...'abcdefghijklmnopqrstuvwxyz0123456789'],
  [...'ann 41'],
  [...`an"' +\\`],
  [..."an'!"],
  [...'aéß한😀Ã©', 'e\u0301', '\n', '\u00ad'],
  ['%41', '%20', '\\n', '&lt;', 'b', 'x', '/', ' ', '+'],
];

/** Bits of escapes, which may join up with their neighbours. */
const DEBRIS = [
  ...`\\%&#+"';[\x1b\u200b\n`,
  '%2',
  '%C3',
  '\\x',
  '\\u00',
  '&#',
  '&amp',
  '#033',
  '33',
  '25',
];

/** Some terms, and a text of `count` parts that has them, their parts and other things. */
export function escapedTextAndTerms(random: Random, count: number): [string, string[]] {
  const alphabet = [...random.pick(ALPHABETS), ...random.pick(ALPHABETS)];
  const shortest = random.pick([1, 3, 6]);
  const terms = Array.from({ length: 1 + random.below(3) }, () =>
    Array.from({ length: shortest + random.below(5) }, () => random.pick(alphabet)).join(''),
  );
  const parts = [
    () => escapedAtRandom(random, random.pick(terms)),
    () =>
      escapedAtRandom(random, random.pick(alphabet) + random.pick(terms) + random.pick(alphabet)),
    () => escapedAtRandom(random, [...random.pick(terms)].slice(0, -1).join('')),
    () => escapedAtRandom(random, btoa(unescape(encodeURIComponent(`x${random.pick(terms)}`)))),
    () => random.pick(DEBRIS) + random.pick(DEBRIS),
    () => random.pick(['.', ',-', 'ж', ' ']).repeat(random.below(4) ** 3),
  ];
  return [Array.from({ length: count }, () => random.pick(parts)()).join(''), terms];
}
