// Checks the terms and the options of a `Redactor`, without showing any of them.

import { IDENTIFIER, SEARCH } from '../keys/mode.ts';
import { type KeyTable, tableOf } from '../keys/table.ts';
import type { Mask } from '../search/masking/index.ts';
import {
  checkBoolean,
  checkObject,
  choiceIndex,
  isIterable,
  wrongKind,
} from '../strings/arguments.ts';
import type { Entry } from './terms/forms.ts';

/** What is to be masked. A term's own `wholeWord` takes the place of the `Redactor`'s. */
export type Term = string | { term: string; wholeWord?: boolean | undefined };

export interface RedactorOptions {
  /** What takes the place of each stretch, or a function of the text there. The default is `'***'`. */
  mask?: string | ((found: string) => string) | undefined;
  /** Leaves a term alone where it is a part of a longer word or number, as `Ann` is of `Anna`. */
  wholeWord?: boolean | undefined;
  /**
   * What to do at bytes that are not UTF-8. `'error'`, the default, throws a `RangeError`. Under
   * `'skip'` they match nothing, and are copied.
   */
  malformed?: 'error' | 'skip' | undefined;
  /** Looks only at the text as it stands: not through escapes, and for no other form of a term. */
  literal?: boolean | undefined;
  /** The key that terms and text are compared by. `'identifier'` keeps accents; the default does not. */
  normalize?: 'search' | 'identifier' | undefined;
  /** Phrases inside which a term is left alone, as `奶` is in `牛奶`. */
  allow?: Iterable<string> | undefined;
}

export interface Settings {
  readonly mask: Mask;
  readonly wholeWord: boolean;
  readonly skipsMalformed: boolean;
  readonly literal: boolean;
  readonly table: KeyTable;
  readonly allowed: readonly Entry[];
}

function checkedText(text: unknown, name: string): string {
  if (typeof text !== 'string') throw wrongKind(name, 'a string', text);
  if (!text.includes('\ufffd')) return text;
  throw new RangeError(
    `${name} holds U+FFFD, so it was decoded wrongly and would never match. ` +
      'Give the bytes of its file to parseWordList',
  );
}

function checkList(list: unknown, name: string): void {
  if (isIterable(list) && !(list instanceof String)) return;
  throw wrongKind(name, 'an array or another iterable of strings', list);
}

export function entriesOf(terms: Iterable<Term>, wholeWordByDefault: boolean): Entry[] {
  checkList(terms, 'terms');
  return Array.from(terms, (given, index) => {
    const name = `terms[${index}]`;
    if (typeof given !== 'object' || given === null || !('term' in given)) {
      return { text: checkedText(given, name), wholeWord: wholeWordByDefault, isAllowed: false };
    }
    const { term, wholeWord = wholeWordByDefault } = given;
    if (typeof wholeWord !== 'boolean')
      throw wrongKind(`${name}.wholeWord`, 'a boolean', wholeWord);
    return { text: checkedText(term, `${name}.term`), wholeWord, isAllowed: false };
  });
}

function checkedMask(mask: unknown): Mask {
  if (typeof mask === 'string') return mask;
  if (typeof mask !== 'function') throw wrongKind('options.mask', 'a string or a function', mask);
  return (found) => {
    const result: unknown = mask(found);
    if (typeof result === 'string') return result;
    throw wrongKind('the result of options.mask', 'a string', result);
  };
}

/** Checks `options`, and supplies their defaults. */
export function settingsOf(options: RedactorOptions): Settings {
  // It may be a term that has slipped, and must not be shown.
  if (typeof options === 'string') throw wrongKind('options', 'an object', options);
  checkObject(options, 'options');
  const {
    mask = '***',
    wholeWord = false,
    malformed = 'error',
    literal = false,
    normalize = 'search',
    allow = [],
  } = options;
  checkBoolean(wholeWord, 'options.wholeWord');
  choiceIndex(malformed, 'options.malformed', ['error', 'skip']);
  checkBoolean(literal, 'options.literal');
  const mode = choiceIndex(normalize, 'options.normalize', ['search', 'identifier']);
  checkList(allow, 'options.allow');
  return {
    mask: checkedMask(mask),
    wholeWord,
    skipsMalformed: malformed === 'skip',
    literal,
    table: tableOf([SEARCH, IDENTIFIER][mode]),
    allowed: Array.from(allow, (phrase, index) => {
      const text = checkedText(phrase, `options.allow[${index}]`);
      return { text, wholeWord, isAllowed: true };
    }),
  };
}
