import { checkBoolean, checkObject, choiceIndex } from '../arguments.ts';
import {
  ASCII,
  CANONICAL,
  FOLDING_BITS,
  FULL,
  IDENTIFIER,
  IGNORE_ACCENTS,
  type Mode,
  NORMALIZATION_BITS,
  SEARCH,
  SIMPLE,
  TURKIC,
} from './mode.ts';
import { type KeyTable, tableOf } from './table.ts';

/** What counts as the same text. `foldCase` gives the key that these options define. */
export interface CaselessOptions {
  /**
   * `'full'`, the default, makes ß equal ss. `'simple'` maps one code point to one. `'ascii'` folds
   * A to Z only, as protocols do.
   */
  folding?: 'full' | 'simple' | 'ascii' | undefined;
  /** Pairs I with ı and İ with i, as Turkish and Azerbaijani do. */
  turkic?: boolean | undefined;
  /**
   * `'canonical'` makes é equal e + U+0301. `'compatibility'` also makes ① equal 1. `'identifier'`
   * also drops invisible characters such as the soft hyphen. `'search'` is for a search box: it also
   * ignores accents, and how letters, quotes and spaces were typed. The default is `'none'`.
   */
  normalize?: 'none' | 'canonical' | 'compatibility' | 'identifier' | 'search' | undefined;
  /** Drops the marks U+0300 to U+036F from letters, so that é equals e. Implies `'canonical'`. */
  ignoreAccents?: boolean | undefined;
}

// In the order of their values in a Mode.
const FOLDINGS = ['full', 'simple', 'ascii'];
const NORMALIZATIONS = ['none', 'canonical', 'compatibility', 'identifier', 'search'];

const DEFAULT_TABLE = tableOf(FULL);

/** What errors call an argument of options, and each of its properties. */
type OptionNames = Record<keyof CaselessOptions | 'whole', string>;

export function optionNames(whole: string): OptionNames {
  return {
    whole,
    folding: `${whole}.folding`,
    turkic: `${whole}.turkic`,
    normalize: `${whole}.normalize`,
    ignoreAccents: `${whole}.ignoreAccents`,
  };
}

const USUAL_NAMES = optionNames('options');

// A search of a short text takes some 20 ns, so the usual values are recognised without a loop.

function foldingOf(folding: unknown, name: string): Mode {
  if (folding === undefined || folding === 'full') return FULL;
  if (folding === 'ascii') return ASCII;
  return folding === 'simple' ? SIMPLE : choiceIndex(folding, name, FOLDINGS);
}

function normalizationOf(normalize: unknown, name: string): Mode {
  if (normalize === undefined) return 0;
  return normalize === 'search' ? SEARCH : choiceIndex(normalize, name, NORMALIZATIONS) * CANONICAL;
}

function conflict(options: CaselessOptions, mode: Mode, names: OptionNames): RangeError {
  const { folding, normalize } = options;
  if (mode & FOLDING_BITS && mode & (NORMALIZATION_BITS | IGNORE_ACCENTS)) {
    const option = mode & NORMALIZATION_BITS ? names.normalize : names.ignoreAccents;
    return new RangeError(`${option} needs folding 'full', but got '${folding}'`);
  }
  const other = mode & FOLDING_BITS ? "folding 'ascii'" : `normalize '${normalize}'`;
  return new RangeError(`${names.turkic} cannot be combined with ${other}`);
}

function modeOf(options: CaselessOptions, names: OptionNames): Mode {
  checkObject(options, names.whole);
  const { turkic = false, ignoreAccents = false } = options;
  checkBoolean(turkic, names.turkic);
  checkBoolean(ignoreAccents, names.ignoreAccents);
  const folding = foldingOf(options.folding, names.folding);
  const normalization = normalizationOf(options.normalize, names.normalize);
  const mode =
    folding | normalization | (turkic ? TURKIC : 0) | (ignoreAccents ? IGNORE_ACCENTS : 0);
  if (
    (folding !== FULL && (normalization !== 0 || ignoreAccents)) ||
    (turkic && (folding === ASCII || normalization >= IDENTIFIER))
  ) {
    throw conflict(options, mode, names);
  }
  if (normalization === SEARCH) return SEARCH;
  return ignoreAccents && normalization === 0 ? mode | CANONICAL : mode;
}

/** Checks `options`, and returns the table of the keys that they define. */
export function tableFor(options: CaselessOptions | undefined, names = USUAL_NAMES): KeyTable {
  return options === undefined ? DEFAULT_TABLE : tableOf(modeOf(options, names));
}
