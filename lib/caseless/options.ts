import { checkBoolean, checkObject, choiceIndex } from '../arguments.ts';
import {
  ASCII,
  CANONICAL,
  FULL,
  IDENTIFIER,
  IGNORE_ACCENTS,
  type Mode,
  TURKIC,
} from '../backend/mode.ts';
import { type KeyTable, tableOf } from './key-table.ts';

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
   * also drops invisible characters such as the soft hyphen. The default is `'none'`.
   */
  normalize?: 'none' | 'canonical' | 'compatibility' | 'identifier' | undefined;
  /** Drops the marks U+0300 to U+036F from letters, so that é equals e. Implies `'canonical'`. */
  ignoreAccents?: boolean | undefined;
}

// In the order of their values in a Mode.
const FOLDINGS = ['full', 'simple', 'ascii'];
const NORMALIZATIONS = ['none', 'canonical', 'compatibility', 'identifier'];

const DEFAULT_TABLE = tableOf(FULL);

function modeOf(options: CaselessOptions, name: string): Mode {
  checkObject(options, name);
  const { folding, turkic = false, normalize, ignoreAccents = false } = options;
  checkBoolean(turkic, 'options.turkic');
  checkBoolean(ignoreAccents, 'options.ignoreAccents');
  const foldingBits =
    folding === undefined ? FULL : choiceIndex(folding, 'options.folding', FOLDINGS);
  const normalizationBits =
    normalize === undefined
      ? 0
      : choiceIndex(normalize, 'options.normalize', NORMALIZATIONS) * CANONICAL;

  if (foldingBits !== FULL && (normalizationBits !== 0 || ignoreAccents)) {
    const option = normalizationBits === 0 ? 'ignoreAccents' : 'normalize';
    throw new RangeError(`options.${option} needs folding 'full', but got '${folding}'`);
  }
  if (turkic && (foldingBits === ASCII || normalizationBits === IDENTIFIER)) {
    const other = foldingBits === ASCII ? "folding 'ascii'" : "normalize 'identifier'";
    throw new RangeError(`options.turkic cannot be combined with ${other}`);
  }
  const accentBits = ignoreAccents ? IGNORE_ACCENTS | (normalizationBits || CANONICAL) : 0;
  return foldingBits | (turkic ? TURKIC : 0) | normalizationBits | accentBits;
}

/** Checks `options`, and returns the table of the keys that they define. */
export function tableFor(options: CaselessOptions | undefined, name = 'options'): KeyTable {
  return options === undefined ? DEFAULT_TABLE : tableOf(modeOf(options, name));
}
