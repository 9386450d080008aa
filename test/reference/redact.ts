// What redaction must mask, by brute force: a term in the text as it stands, or with whole layers of
// escapes undone. That is all that it masks under `literal`, and where no other form can be read.

import type { Match } from 'icu-strings';
import type { RedactorOptions } from 'icu-strings/redact';
import {
  asItStands,
  backslash,
  form,
  percent,
  type Reading,
  referenceReadings,
  undo,
} from './escapes.ts';
import { referenceKey } from './keys.ts';
import { referenceOwners } from './search.ts';
import { UNSPACED } from './words.ts';

const key = (text: string, normalize: RedactorOptions['normalize'] = 'search'): string =>
  referenceKey(text, { normalize });

const PARTS_WORDS = /[\p{Cc}\u200b]/u;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC.
const ENDS_IN_ESCAPE = /(\\[nrt]|(\x1b|\\u001b)\[[0-9;:?]{0,56}[A-Za-z])$/;

const isSeen = (character: string): boolean =>
  PARTS_WORDS.test(character) || !(key(character) === '' || /\p{M}/u.test(character));

function kindOf(character = ' '): string | undefined {
  if (UNSPACED.test(character)) return undefined;
  if (/\p{Nd}/u.test(character)) return 'digit';
  return /\p{Alphabetic}/u.test(character) && /\p{L}/u.test(key(character)) ? 'letter' : undefined;
}

function isInsideWord(text: string, index: number, isOriginal: boolean): boolean {
  const before = [...text.slice(0, index)];
  const upToLeft = before.slice(0, before.findLastIndex(isSeen) + 1);
  if (isOriginal && ENDS_IN_ESCAPE.test(upToLeft.join(''))) return false;
  const left = kindOf(upToLeft.at(-1));
  return left !== undefined && left === kindOf([...text.slice(index)].find(isSeen));
}

/** The letters of the base64 of `term` that are the same whatever bytes are around it. */
function base64Of(term: string): string[] {
  const bytes = Buffer.from(term.trim());
  if (bytes.length < 8) return [];
  return [3, 4, 5].flatMap((before) =>
    (['base64', 'base64url'] as const).map((encoding) => {
      const [low, high] = [0, 0xff].map((byte) =>
        Buffer.concat([Buffer.alloc(before, byte), bytes, Buffer.alloc(5, byte)]).toString(
          encoding,
        ),
      );
      return [...low].filter((letter, index) => letter === high[index] && letter !== '=').join('');
    }),
  );
}

export function withForms(terms: string[], wholeWord: boolean | undefined): string[] {
  const lines = terms.flatMap((term) => term.split(/[\r\n]/).map((line) => line.trim()));
  const all = [...terms, ...lines.filter((line) => line.length >= 16)];
  return wholeWord ? all : [...all, ...all.flatMap(base64Of)];
}

/** What is left of a term that looks escaped, if its writer has escaped only the rest of it. */
function misreadingsOf(term: string): string[] {
  const inBytes = (run: string): string =>
    Buffer.from(run, 'latin1').toString('hex').replace(/../g, '\\x$&');
  const inUtf8 = term.replace(
    /[\x80-\xff]+/g,
    (run) => undo(asItStands(inBytes(run)), backslash).text,
  );
  return [term, inUtf8]
    .flatMap((one) => [
      one,
      /[^\w%]/.test(one) ? undo(asItStands(one), percent).text : one,
      one.trim().includes(' ') ? undo(asItStands(one), form).text : one,
    ])
    .filter((misreading) => misreading !== term);
}

/** Finds each occurrence of a key in one text. */
function finderIn(
  text: string,
  options: RedactorOptions,
  isOriginal: boolean,
): (wanted: string) => Match[] {
  const { wholeWord, normalize = 'search' } = options;
  const whole = key(text, normalize);
  let known: Match[] | undefined;
  return (wanted) => {
    const occurrences: Match[] = [];
    for (let at = whole.indexOf(wanted); wanted && at >= 0; at = whole.indexOf(wanted, at + 1)) {
      known ??= referenceOwners(text, { normalize });
      const last = at + wanted.length - 1;
      const [{ start }, { end }] = [known[at], known[last]];
      const coversPart = known[at - 1]?.end === known[at].end || known[last + 1]?.end === end;
      if (coversPart && (wholeWord || normalize === 'identifier')) continue;
      if (wholeWord && [start, end].some((edge) => isInsideWord(text, edge, isOriginal))) continue;
      occurrences.push({ start, end });
    }
    return occurrences;
  };
}

/** Finds each occurrence of `terms` in the readings of a text. */
function finderOf(terms: string[], options: RedactorOptions): (readings: Reading[]) => Match[] {
  const keyOf = (text: string): string => key(text, options.normalize);
  const keys = terms.map((term) => [term, ...misreadingsOf(term)].map((one) => keyOf(one).trim()));
  return (readings) =>
    readings.flatMap(({ text, starts, ends }, depth) => {
      const find = finderIn(text, options, depth === 0);
      const isUndone = (index: number): boolean =>
        readings[0].text.slice(starts[index], ends[index]) !== text[index];
      // A misreading counts if the text is the term's own up to an escape.
      const isMisread = (own: string, { start, end }: Match): boolean => {
        let index = Math.max(0, start - 1);
        while (index < end && !isUndone(index)) index++;
        return index < end && own.startsWith(keyOf(text.slice(start, index)));
      };
      return keys
        .flatMap(([own, ...others]) => [
          ...find(own),
          ...others.flatMap(find).filter((at) => isMisread(own, at)),
        ])
        .map(({ start, end }) => ({ start: starts[start], end: ends[end - 1] }));
    });
}

export function stretchesOf(occurrences: Match[]): Match[] {
  const stretches: Match[] = [];
  for (const { start, end } of occurrences.sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    if (last !== undefined && start < last.end) last.end = Math.max(last.end, end);
    else stretches.push({ start, end });
  }
  return stretches;
}

/** What `findAll` must give for a `Redactor` of these arguments. */
export function referenceRedactor(
  terms: string[],
  options: RedactorOptions = {},
): (text: string) => Match[] {
  const { literal, wholeWord, allow = [] } = options;
  const findTerms = finderOf(literal ? terms : withForms(terms, wholeWord), options);
  const findAllowed = finderOf([...allow], options);
  return (text) => {
    const readings = literal ? [asItStands(text)] : referenceReadings(text);
    const allowed = findAllowed(readings);
    const isAllowed = ({ start, end }: Match): boolean =>
      allowed.some((phrase) => phrase.start <= start && end <= phrase.end);
    return stretchesOf(findTerms(readings).filter((occurrence) => !isAllowed(occurrence)));
  };
}
