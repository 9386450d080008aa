// Where a term can be read if each escape may be undone or left, by trying every way.

import { execFileSync } from 'node:child_process';
import type { Match } from 'icu-strings';
import { asItStands, backslash, form, KINDS, percent, undo } from './escapes.ts';
import { referenceKey } from './keys.ts';
import { stretchesOf, withForms } from './redact.ts';

/** HTML's names for ASCII and Latin-1, as CPython has them. */
export const htmlNames = (): Record<string, string> =>
  JSON.parse(
    execFileSync('python3', [
      '-c',
      `import html.entities, json
print(json.dumps({n: c for n, c in html.entities.html5.items() if n[-1] == ';' and len(c) == 1 and ord(c) < 256}))`,
    ]).toString(),
  );

type Spelled = [end: number, character: string];

/** What more text could make an escape of. It may allow too much. */
const STARTS_ESCAPE = new RegExp(
  String.raw`^(\\[\\xuU{\da-fA-F]{0,15}|%[%\da-fA-F]{0,11}|&[#\w]{0,10}|['"][\\'"!]{0,3}|#\d{0,2}|` +
    String.raw`(\x1b|#033)([ -/]*|\[[ -?]*|[\]PX^_][^\n\x07\x1b]*\x1b?))$`,
);

/** What a terminal's string says makes no difference, but for what may begin its end. */
const withoutContent = (spelling: string): string =>
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a string starts with ESC.
  spelling.replace(/^((?:\x1b|#033)[\]PX^_]).*?(\x1b|#|#0|#0[03]|#033)?$/s, '$1$2');

function meaningsOf(spelling: string): string[] {
  const meanings = KINDS.map((kind) => kind(spelling)).flatMap((found) =>
    found?.[0] === spelling.length ? [found[1]] : [],
  );
  if (spelling === '\\') meanings.push('\u2060');
  if (/^#0[0-3][0-7]$/.test(spelling)) {
    meanings.push(String.fromCharCode(Number.parseInt(spelling.slice(1), 8)));
  }
  // Both halves of a pair.
  if (/^\\ud[89ab]..\\ud[c-f]..$/i.test(spelling)) meanings.push(JSON.parse(`"${spelling}"`));
  return meanings;
}

/** Every character that can be read at a position, with so many layers at most. */
function spellerOf(text: string): (start: number, layers: number) => Spelled[] {
  const known = new Map<string, Spelled[]>();
  const spelledAt = (start: number, layers: number): Spelled[] => {
    if (start === text.length) return [];
    const own = String.fromCodePoint(text.codePointAt(start) ?? 0);
    if (layers === 0) return [[start + own.length, own]];
    const name = `${start} ${layers}`;
    if (known.has(name)) return known.get(name) ?? [];

    const all = new Map(spelledAt(start, layers - 1).map((one) => [String(one), one]));
    const tried = new Set<string>();
    const extend = (position: number, spelling: string): void => {
      if (tried.has(position + spelling)) return;
      tried.add(position + spelling);
      for (const [end, character] of spelledAt(position, layers - 1)) {
        const longer = character === '\u200b' ? spelling : spelling + character;
        if (longer !== spelling) {
          for (const meaning of meaningsOf(longer)) all.set(`${end},${meaning}`, [end, meaning]);
        }
        if (STARTS_ESCAPE.test(longer)) extend(end, withoutContent(longer));
      }
    };
    extend(start, '');
    known.set(name, [...all.values()]);
    return [...all.values()];
  };
  return spelledAt;
}

const key = (text: string): string => referenceKey(text, { normalize: 'identifier' });
const bare = (text: string): string => key(text).normalize('NFD').replace(/\p{M}/gu, '');

/** The term, and what up to three layers of its own escapes spell. */
function readingsOf(term: string): string[] {
  const inUtf8 = term.replaceAll('Ã©', 'é');
  const hasPlus = /^[^+]{4,}\+[^+]| /.test(term.trim());
  const kinds = [percent, backslash, KINDS[3], KINDS[4], KINDS[5], KINDS[6], form];
  let readings = [term, inUtf8];
  for (let layer = 0; layer < 3; layer++) {
    const next = readings.flatMap((text) =>
      kinds.flatMap((kind) => {
        const result = undo(asItStands(text), kind).text;
        if (kind === form) return hasPlus ? [result, text.replaceAll('+', ' ')] : [];
        return kind === percent || result.trim().length >= 4 ? [result] : [];
      }),
    );
    readings = [...new Set([...readings, ...next])];
  }
  return readings;
}

/** The most that `findAll` may give under `'identifier'`, for terms that are too short to have pieces. */
export function readableStretches(text: string, terms: string[]): Match[] {
  const spelledAt = spellerOf(text);
  const keys = new Set(withForms(terms.flatMap(readingsOf), false).map((one) => key(one).trim()));
  const bareKeys = [...keys].map(bare);
  const occurrences: Match[] = [];
  for (let start = 0; start < text.length; start++) {
    const tried = new Set<string>();
    const extend = (position: number, read: string): void => {
      if (tried.has(position + key(read))) return;
      tried.add(position + key(read));
      for (const [end, character] of spelledAt(position, 3)) {
        const isInvisible = key(character) === '';
        const longer = read + character;
        if (isInvisible && read === '') continue;
        if (!bareKeys.some((one) => one.startsWith(bare(longer)))) continue;
        if (!isInvisible && keys.has(key(longer))) occurrences.push({ start, end });
        extend(end, longer);
      }
    };
    extend(start, '');
  }
  return stretchesOf(occurrences);
}
