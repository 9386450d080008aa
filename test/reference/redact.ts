// The law of redaction, by brute force.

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

function withForms(terms: string[], wholeWord: boolean | undefined): string[] {
  const lines = terms.flatMap((term) => term.split(/[\r\n]/).map((line) => line.trim()));
  const all = [...terms, ...lines.filter((line) => line.length >= 16)];
  return wholeWord ? all : [...all, ...all.flatMap(base64Of)];
}

/** What is left of a term that looks escaped, if its writer has escaped only the rest of it. */
function misreadingsOf(term: string): string[] {
  const inBytes = (run: string): string =>
    Buffer.from(run, 'latin1').toString('hex').replace(/../g, '\\x$&');
  const inUtf8 = term.replace(/[\x80-\xff]+/g, (run) => undo(asItStands(inBytes(run)), backslash).text);
  return [
    /[^\w%]/.test(term) ? undo(asItStands(term), percent).text : term,
    term.includes(' ') ? undo(asItStands(term), form).text : term,
    ...(inUtf8 === term ? [] : [inUtf8, ...misreadingsOf(inUtf8)]),
  ].filter((misreading) => misreading !== term);
}

/** Finds each occurrence of a term in one text. */
function finderIn(
  text: string,
  options: RedactorOptions,
  isOriginal: boolean,
): (term: string) => Match[] {
  const { wholeWord, normalize = 'search' } = options;
  const whole = key(text, normalize);
  let known: Match[] | undefined;
  return (term) => {
    const wanted = key(term, normalize).trim();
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

function occurrencesOf(terms: string[], readings: Reading[], options: RedactorOptions): Match[] {
  const original = readings[0].text;
  const keyOf = (text: string): string => key(text, options.normalize);
  return readings.flatMap(({ text, starts, ends }, depth) => {
    const find = finderIn(text, options, depth === 0);
    const isUndone = (index: number): boolean =>
      original.slice(starts[index], ends[index]) !== text[index];
    // A misreading counts if the text is the term's own up to an escape.
    const isMisread = (term: string, { start, end }: Match): boolean => {
      let index = Math.max(0, start - 1);
      while (index < end && !isUndone(index)) index++;
      return (
        index < end &&
        keyOf(term)
          .trim()
          .startsWith(keyOf(text.slice(start, index)))
      );
    };
    return terms
      .flatMap((term) => [
        ...find(term),
        ...misreadingsOf(term).flatMap((other) => find(other).filter((at) => isMisread(term, at))),
      ])
      .map(({ start, end }) => ({ start: starts[start], end: ends[end - 1] }));
  });
}

/** What `Redactor.findAll` must give. */
export function referenceStretches(
  text: string,
  terms: string[],
  options: RedactorOptions = {},
): Match[] {
  const { literal, wholeWord, allow = [] } = options;
  const readings = literal ? [asItStands(text)] : referenceReadings(text);
  const allowed = occurrencesOf([...allow], readings, options);
  const occurrences = occurrencesOf(
    literal ? terms : withForms(terms, wholeWord),
    readings,
    options,
  ).filter(
    ({ start, end }) => !allowed.some((phrase) => phrase.start <= start && end <= phrase.end),
  );

  const stretches: Match[] = [];
  for (const { start, end } of occurrences.sort((a, b) => a.start - b.start)) {
    const last = stretches.at(-1);
    if (last !== undefined && start < last.end) last.end = Math.max(last.end, end);
    else stretches.push({ start, end });
  }
  return stretches;
}
