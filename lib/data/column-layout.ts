// Columns of numbers as text, which costs nothing until it is wanted. Like numbers stand together,
// for gzip's sake, since every browser bundle holds the tables that are stored so.

/** A number is any count of high digits, then one low digit. No digit is a quote or a backslash. */
const LOW_DIGIT = 0x28;
const HIGH_DIGIT = 0x5d;
const LOW_BASE = 52;
const HIGH_BASE = 34;

function encodeNumber(value: number): string {
  const digits = [LOW_DIGIT + (value % LOW_BASE)];
  for (let rest = Math.floor(value / LOW_BASE); rest > 0; rest = Math.floor(rest / HIGH_BASE)) {
    digits.unshift(HIGH_DIGIT + (rest % HIGH_BASE));
  }
  return String.fromCharCode(...digits);
}

function decodeNumbers(column: string): number[] {
  const numbers: number[] = [];
  let high = 0;
  for (let index = 0; index < column.length; index++) {
    const digit = column.charCodeAt(index);
    if (digit < HIGH_DIGIT) numbers.push(high * LOW_BASE + digit - LOW_DIGIT);
    high = digit < HIGH_DIGIT ? 0 : high * HIGH_BASE + digit - HIGH_DIGIT;
  }
  return numbers;
}

/** The numbers must not be negative. */
export function encodeColumns(columns: readonly (readonly number[])[]): string {
  return columns.map((column) => column.map(encodeNumber).join('')).join(' ');
}

export function decodeColumns(text: string): number[][] {
  return text.split(' ').map(decodeNumbers);
}

/** Moves the sign of a number to its lowest bit. */
export function encodeSigned(value: number): number {
  return value < 0 ? -2 * value - 1 : 2 * value;
}

export function decodeSigned(value: number): number {
  return value & 1 ? ~(value >> 1) : value >> 1;
}
