// A double in decimal. `toFixed` and `toExponential` will not do: they round a tie away from zero,
// and stop at 100 digits.

/** The value 0.`digits` × 10 ** `point`. The digits neither start nor end with 0. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: '', point: 1 };

const bits = new DataView(new ArrayBuffer(8));

function decimal(digits: string, point: number): Decimal {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? ZERO : { digits: digits.slice(0, end), point };
}

/** The fewest digits that read back as `magnitude`, which is finite and not negative. */
export function shortestDecimal(magnitude: number): Decimal {
  const [significand, exponent] = magnitude.toExponential().split('e');
  return decimal(significand.replace('.', ''), Number(exponent) + 1);
}

/** Every digit of `magnitude`, which is finite and not negative. There are at most 767. */
export function exactDecimal(magnitude: number): Decimal {
  bits.setFloat64(0, magnitude);
  const biasedExponent = bits.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, bits.getBigUint64(0));
  const significand = biasedExponent === 0 ? fraction : fraction | (1n << 52n);
  const exponent = Math.max(biasedExponent, 1) - 1075;
  // To halve is to multiply by five and move the point.
  const digits = String(
    exponent >= 0 ? significand << BigInt(exponent) : significand * 5n ** BigInt(-exponent),
  );
  return decimal(digits, digits.length + Math.min(exponent, 0));
}

/** Keeps the first `count` digits, rounding a tie to even. */
export function roundDecimal(value: Decimal, count: number): Decimal {
  const { digits, point } = value;
  if (count >= digits.length) return value;
  if (count < 0) return ZERO;
  const kept = digits.slice(0, count);
  const dropped = digits.slice(count);
  const roundsUp = dropped === '5' ? Number(kept.slice(-1)) % 2 === 1 : dropped > '5';
  if (!roundsUp) return decimal(kept, point);
  const raised = String(BigInt(kept) + 1n);
  return decimal(raised, point + raised.length - count);
}
