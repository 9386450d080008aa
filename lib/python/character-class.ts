// Python's classes of characters, each defined by Unicode properties.

import { PagedTable } from '../properties/paged-table.ts';
import { bidiClasses, categories, numericTypes, propertyTable } from '../properties/tables.ts';

/** Whether a code point is in a class. */
export type CharacterClass = (codePoint: number) => boolean;

function classOf(table: PagedTable<boolean>): CharacterClass {
  return (codePoint) => table.get(codePoint);
}

/** The general category Letter, which is narrower than the property Alphabetic. */
export const isAlphabetic: CharacterClass = (codePoint) => categories.get(codePoint)[0] === 'L';
/** Numeric_Type is Decimal. */
export const isDecimal: CharacterClass = (codePoint) => numericTypes.get(codePoint) === 'Decimal';
/** Numeric_Type is Decimal or Digit. */
export const isDigit: CharacterClass = (codePoint) =>
  isDecimal(codePoint) || numericTypes.get(codePoint) === 'Digit';
/** Any Numeric_Type, those of Han numerals included. */
export const isNumeric: CharacterClass = (codePoint) => numericTypes.get(codePoint) !== 'None';

/** The property Lowercase, which has ª and ⅷ as well as the letters. */
export const isLowercase = classOf(propertyTable('Lowercase'));
/** The property Uppercase. */
export const isUppercase = classOf(propertyTable('Uppercase'));
/** The letters such as ǅ. */
export const isTitlecase: CharacterClass = (codePoint) => categories.get(codePoint) === 'Lt';
/** Lower, upper or title case. */
export const isCased = classOf(propertyTable('Cased'));
/** What a final sigma looks past, such as marks and the apostrophe. */
export const isCaseIgnorable = classOf(propertyTable('Case_Ignorable'));

/** XID_Start, which lacks the underscore. */
export const startsIdentifier = classOf(propertyTable('XID_Start'));
/** XID_Continue. */
export const continuesIdentifier = classOf(propertyTable('XID_Continue'));

/** All but the general categories Other and Separator, of which only the space prints. */
export const isPrintable: CharacterClass = (codePoint) => {
  const group = categories.get(codePoint)[0];
  return (group !== 'C' && group !== 'Z') || codePoint === 0x20;
};

const spaces = PagedTable.of(
  (codePoint) =>
    categories.get(codePoint) === 'Zs' || ['WS', 'B', 'S'].includes(bidiClasses.get(codePoint)),
);

/** No supplementary character is white space, so a loop over code units may ask this too. */
export const isSpace: CharacterClass = (codePoint) => spaces.get(codePoint);
