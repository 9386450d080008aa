import { PagedTable } from '../../properties/paged-table.ts';
import { numericTypes, numericValues, propertyTable } from '../../properties/tables.ts';
import { checkInt, type Int, isCodePoint, resolveInt } from '../primitives.ts';
import { MAX_RADIX, MIN_RADIX } from './constants.ts';

const NO_VALUE = -1;
const NOT_A_NATURAL_INT = -2;

/** A, a and their full-width forms. */
const ALPHABET_STARTS = [0x41, 0x61, 0xff21, 0xff41];

const unifiedIdeographs = propertyTable('Unified_Ideograph');

function letterValue(codePoint: number): number {
  const start = ALPHABET_STARTS.find((first) => codePoint >= first && codePoint < first + 26);
  return start === undefined ? NO_VALUE : 10 + codePoint - start;
}

const digitValues = PagedTable.of((codePoint) =>
  numericTypes.get(codePoint) === 'Decimal'
    ? (numericValues.get(codePoint) as number)
    : letterValue(codePoint),
);

const intValues = PagedTable.of((codePoint) => {
  const value = numericValues.get(codePoint);
  // The values of the unified ideographs are in the Unihan database, which Java does not read.
  if (value === undefined || unifiedIdeographs.get(codePoint)) return letterValue(codePoint);
  return value >= 0 && (value | 0) === value ? value | 0 : NOT_A_NATURAL_INT;
});

function isInRadix(value: number, radix: number): boolean {
  return radix >= MIN_RADIX && radix <= MAX_RADIX && value >= 0 && value < radix;
}

/**
 * The value of a decimal digit or Latin letter in `radix`. It is -1 if the character has none
 * there, or if the radix is not from 2 to 36.
 *
 * @example
 * Character.digit('Ｆ', 16); // 15
 */
export function digit(codePoint: Int, radix: number): number {
  const int = resolveInt(codePoint);
  checkInt(radix, 'radix');
  const value = isCodePoint(int) ? digitValues.get(int) : NO_VALUE;
  return isInRadix(value, radix) ? value : NO_VALUE;
}

/** The ASCII digit or lower-case letter for a value in `radix`, or `'\0'` if there is none. */
export function forDigit(digit: number, radix: number): string {
  checkInt(digit, 'digit');
  checkInt(radix, 'radix');
  return isInRadix(digit, radix) ? digit.toString(radix) : '\0';
}

/**
 * The `int` that a character stands for, where Latin letters count from 10 to 35. It is -1 if there
 * is no value, and -2 if the value is a fraction, negative or too large.
 *
 * @example
 * Character.getNumericValue('Ⅼ'); // 50
 * Character.getNumericValue('½'); // -2
 */
export function getNumericValue(codePoint: Int): number {
  const int = resolveInt(codePoint);
  return isCodePoint(int) ? intValues.get(int) : NO_VALUE;
}
