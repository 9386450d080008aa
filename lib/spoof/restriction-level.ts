// UTS #39, section 5.2, as ICU applies it with every character allowed. The standard lets only a
// Recommended script go with Latin. ICU leaves that to the allowed characters, and excepts Cherokee.

import { checkString } from '../strings/arguments.ts';
import { nextCodePoint } from '../strings/utf16.ts';
import { scriptsAt } from './characters.ts';

/** From the strictest to the loosest. */
export const LEVELS = [
  'ascii',
  'single-script',
  'highly-restrictive',
  'moderately-restrictive',
  'minimally-restrictive',
] as const;

/** How freely a text mixes scripts. */
export type RestrictionLevel = (typeof LEVELS)[number];

const WRITTEN_WITH_LATIN = ['Hanb', 'Jpan', 'Kore'];
const TOO_LIKE_LATIN = ['Cher', 'Cyrl', 'Grek'];

/** Undefined stands for every script. */
type Scripts = readonly string[] | undefined;

function intersect(common: Scripts, scripts: readonly string[]): Scripts {
  if (common === undefined || common === scripts) return scripts;
  return common.filter((script) => scripts.includes(script));
}

/** The restriction level of a text that is read a code point at a time. */
export class ScriptMix {
  #isAscii = true;
  /** The scripts that every character so far is used in. */
  #common: Scripts;
  /** The same, for the characters that Latin does not use. */
  #besideLatin: Scripts;

  add(text: string, index: number): void {
    this.#isAscii &&= text.charCodeAt(index) < 0x80;
    const scripts = scriptsAt(text, index);
    if (scripts.length === 0) return;
    this.#common = intersect(this.#common, scripts);
    if (!scripts.includes('Latn')) this.#besideLatin = intersect(this.#besideLatin, scripts);
  }

  get level(): RestrictionLevel {
    if (this.#isAscii) return 'ascii';
    if (this.#common?.length !== 0) return 'single-script';
    const others = this.#besideLatin ?? [];
    if (others.some((script) => WRITTEN_WITH_LATIN.includes(script))) return 'highly-restrictive';
    return others.length === 0 || others.some((script) => TOO_LIKE_LATIN.includes(script))
      ? 'minimally-restrictive'
      : 'moderately-restrictive';
  }
}

/**
 * The strictest level of UTS #39 that `text` meets, as ICU gives it with every character allowed.
 *
 * @example
 * restrictionLevel('山田たろう'); // 'single-script'
 * restrictionLevel('p\u0430ypal'); // 'minimally-restrictive'
 */
export function restrictionLevel(text: string): RestrictionLevel {
  checkString(text, 'text');
  const mix = new ScriptMix();
  for (let index = 0; index < text.length; index = nextCodePoint(text, index)) mix.add(text, index);
  return mix.level;
}
