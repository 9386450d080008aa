// The properties that have a name or a number for a value.

import type {
  Age,
  BidiClass,
  Block,
  EastAsianWidth,
  GeneralCategory,
  NumericType,
  Script,
} from '../data/generated/value-names.ts';
import { type CodePoint, resolveCodePoint } from './code-point.ts';
import { propertyTable } from './tables.ts';

// V8 folds a module's own constants into its code but reloads imported ones, which made a look-up
// 5% to 20% slower.
const ages = propertyTable('Age');
const bidiClasses = propertyTable('Bidi_Class');
const blocks = propertyTable('Block');
const categories = propertyTable('General_Category');
const combiningClasses = propertyTable('Canonical_Combining_Class');
const numericTypes = propertyTable('Numeric_Type');
const numericValues = propertyTable('Numeric_Value');
const scripts = propertyTable('Script');
const scriptLists = propertyTable('Script_Extensions');
const widths = propertyTable('East_Asian_Width');

/** The general category, such as `'Lu'`. That of an unassigned code point is `'Cn'`. */
export function generalCategory(codePoint: CodePoint): GeneralCategory {
  return categories.get(resolveCodePoint(codePoint));
}

/** The script, such as `'Latin'`. It is `'Common'` or `'Inherited'` for what several scripts use. */
export function script(codePoint: CodePoint): Script {
  return scripts.get(resolveCodePoint(codePoint));
}

/**
 * The scripts that use a character, sorted, in a new array.
 *
 * @example
 * scriptExtensions('ー'); // ['Hiragana', 'Katakana'], where script('ー') is 'Common'
 */
export function scriptExtensions(codePoint: CodePoint): Script[] {
  return scriptLists.get(resolveCodePoint(codePoint)).slice();
}

/** The block, such as `'Basic_Latin'`, or `'No_Block'`. */
export function block(codePoint: CodePoint): Block {
  return blocks.get(resolveCodePoint(codePoint));
}

/** The class in the bidirectional algorithm, such as `'AL'`. Unassigned code points have one too. */
export function bidiClass(codePoint: CodePoint): BidiClass {
  return bidiClasses.get(resolveCodePoint(codePoint));
}

/** The canonical combining class, from 0 to 254. */
export function combiningClass(codePoint: CodePoint): number {
  return combiningClasses.get(resolveCodePoint(codePoint));
}

/** The East Asian width, such as `'W'`. */
export function eastAsianWidth(codePoint: CodePoint): EastAsianWidth {
  return widths.get(resolveCodePoint(codePoint));
}

/** The version of Unicode that assigned a code point, such as `'6.1'`, or undefined if none has. */
export function age(codePoint: CodePoint): Age | undefined {
  return ages.get(resolveCodePoint(codePoint));
}

/** `'Decimal'` for `7`, `'Digit'` for `²`, `'Numeric'` for `⅕` and `七`, or else `'None'`. */
export function numericType(codePoint: CodePoint): NumericType {
  return numericTypes.get(resolveCodePoint(codePoint));
}

/**
 * The number that a character stands for, or undefined.
 *
 * @example
 * numericValue('⅕'); // 0.2
 */
export function numericValue(codePoint: CodePoint): number | undefined {
  return numericValues.get(resolveCodePoint(codePoint));
}
