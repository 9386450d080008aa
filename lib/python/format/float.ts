import { ValueError } from '../errors.ts';
import { padding } from '../limits.ts';
import { alignNumber } from './align.ts';
import { type Decimal, exactDecimal, roundDecimal, shortestDecimal } from './decimal.ts';
import { isOneOf, parseSpec, type Spec, unknownType } from './spec.ts';

const DEFAULT_PRECISION = 6;
const LARGEST_PRECISION = 2 ** 31 - 1;

/** `repr` prints this many digits before the point without resorting to an exponent. */
const LONGEST_WHOLE_PART = 16;

/** The types that print an int as a float. */
export const FLOAT_TYPES = 'eEfFgG%';

/** A rounded number, and how it is to be written. */
interface Notation {
  readonly value: Decimal;
  readonly hasExponent: boolean;
  /** The least digits after the point. */
  readonly places: number;
}

function generalNotation(magnitude: number, { type, precision, isAlternate }: Spec): Notation {
  const hasType = isOneOf(type, 'gGn');
  const isShortest = !hasType && precision === undefined;
  const count = Math.max(1, precision ?? DEFAULT_PRECISION);
  const value = isShortest
    ? shortestDecimal(magnitude)
    : roundDecimal(exactDecimal(magnitude), count);
  // Without a type, a whole number ends in `.0`, and that takes one of its digits.
  const longest = isShortest ? LONGEST_WHOLE_PART : hasType ? count : count - 1;
  const hasExponent = value.point < -3 || value.point > longest;
  const places = isAlternate && !isShortest ? count - (hasExponent ? 1 : value.point) : 0;
  return { value, hasExponent, places: hasType || hasExponent ? places : Math.max(1, places) };
}

function notationOf(magnitude: number, spec: Spec): Notation {
  if (!isOneOf(spec.type, 'eEfF%')) return generalNotation(magnitude, spec);
  const hasExponent = isOneOf(spec.type, 'eE');
  const places = spec.precision ?? DEFAULT_PRECISION;
  const exact = exactDecimal(magnitude);
  const value = roundDecimal(exact, places + (hasExponent ? 1 : exact.point));
  return { value, hasExponent, places };
}

/** The digits before the point, and everything from the point on. */
function write({ value, hasExponent, places }: Notation, keepsPoint: boolean): [string, string] {
  const point = hasExponent ? 1 : value.point;
  const whole = point > 0 ? value.digits.slice(0, point).padEnd(point, '0') : '0';
  let fraction = point > 0 ? value.digits.slice(point) : '0'.repeat(-point) + value.digits;
  fraction += padding('0', places - fraction.length, 'precision');
  const rest = fraction !== '' || keepsPoint ? `.${fraction}` : '';
  if (!hasExponent) return [whole, rest];
  const exponent = String(Math.abs(value.point - 1)).padStart(2, '0');
  return [whole, `${rest}e${value.point > 0 ? '+' : '-'}${exponent}`];
}

/** Python's `format(value, spec)` for a float. */
export function formatFloat(value: number, spec: Spec): string {
  const { type } = spec;
  // CPython marks a missing type with NUL, so a spec that ends in NUL has none.
  if (type !== '' && !isOneOf(type, `${FLOAT_TYPES}n\0`)) throw unknownType(spec, 'a float');
  if ((spec.precision ?? 0) > LARGEST_PRECISION) throw new ValueError('precision too big');

  const magnitude = Math.abs(type === '%' ? value * 100 : value);
  let isNegative = value < 0 || Object.is(value, -0);
  let digits = '';
  let rest = Number.isNaN(value) ? 'nan' : 'inf';
  if (Number.isFinite(magnitude)) {
    const notation = notationOf(magnitude, spec);
    if (spec.dropsNegativeZero && notation.value.digits === '') isNegative = false;
    [digits, rest] = write(notation, spec.isAlternate);
  }
  if (isOneOf(type, 'EFG')) rest = rest.toUpperCase();
  if (type === '%') rest += '%';
  return alignNumber({ isNegative, prefix: '', digits, rest }, spec);
}

/** Python's `repr` of a float. */
export function floatRepr(value: number): string {
  return formatFloat(value, parseSpec(''));
}
