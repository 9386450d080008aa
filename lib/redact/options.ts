import { IDENTIFIER, SEARCH } from '../keys/mode.ts';
import { type KeyTable, tableOf } from '../keys/table.ts';
import type { Rules } from '../search/matcher/matcher.ts';
import { rulesOf } from '../search/options.ts';
import { checkBoolean, checkObject, choiceIndex, wrongKind } from '../strings/arguments.ts';
import { LITERAL_WORDS } from './literal-words.ts';
import { checkedTerms } from './terms.ts';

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
  /** Looks only at the text as it stands: not through escapes, for base64, or for a term's lines. */
  literal?: boolean | undefined;
  /** The key that terms and text are compared by. `'identifier'` keeps accents; the default does not. */
  normalize?: 'search' | 'identifier' | undefined;
  /** Phrases inside which a term is left alone, as `奶` is in `牛奶`. */
  allow?: Iterable<string> | undefined;
}

export type Mask = string | ((found: string) => string);

export interface Settings {
  readonly mask: Mask;
  readonly rules: Rules;
  readonly table: KeyTable;
  readonly literal: boolean;
  readonly allow: readonly string[];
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
    wholeWord,
    malformed,
    literal = false,
    normalize = 'search',
    allow = [],
  } = options;
  const { words, skipsMalformed } = rulesOf({ wholeWord, malformed });
  checkBoolean(literal, 'options.literal');
  const mode = choiceIndex(normalize, 'options.normalize', ['search', 'identifier']);
  return {
    mask: checkedMask(mask),
    rules: { words: words && LITERAL_WORDS, overlaps: true, skipsMalformed },
    table: tableOf([SEARCH, IDENTIFIER][mode]),
    literal,
    allow: checkedTerms(allow, 'options.allow'),
  };
}
