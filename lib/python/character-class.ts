// Python's classes of characters, each defined by Unicode properties.

import { PagedTable } from '../properties/paged-table.ts';
import { bidiClasses, categories, numericTypes, propertyTable } from '../properties/tables.ts';

/** Whether a code point is in a class. */
export type CharacterClass = (codePoint: number) => boolean;

function classOf(table: PagedTable<boolean>): CharacterClass {
  return (codePoint) => table.get(codePoint);
}

export const isAlphabetic: CharacterClass = (codePoint) => categories.get(codePoint)[0] === 'L';
export const isDecimal: CharacterClass = (codePoint) => numericTypes.get(codePoint) === 'Decimal';
export const isDigit: CharacterClass = (codePoint) =>
  isDecimal(codePoint) || numericTypes.get(codePoint) === 'Digit';
export const isNumeric: CharacterClass = (codePoint) => numericTypes.get(codePoint) !== 'None';

export const isLowercase = classOf(propertyTable('Lowercase'));
export const isUppercase = classOf(propertyTable('Uppercase'));
export const isTitlecase: CharacterClass = (codePoint) => categories.get(codePoint) === 'Lt';
export const isCased = classOf(propertyTable('Cased'));
export const isCaseIgnorable = classOf(propertyTable('Case_Ignorable'));

export const startsIdentifier = classOf(propertyTable('XID_Start'));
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
