import { CODE_POINT_COUNT } from '../reference/ucd.ts';
import { agree } from './agree.ts';

function isUniform(codePoint: number): boolean {
  const inPlane = codePoint & 0xffff;
  const isEmpty = codePoint >= 0x40000 && (codePoint < 0xe0000 || codePoint > 0xe1000);
  return isEmpty && inPlane > 1 && inPlane < 0xfffd;
}

/** Every code point, but only a sample of the planes that are all unassigned or all private. */
export const VARIED_CODE_POINTS: readonly number[] = Array.from(
  { length: CODE_POINT_COUNT },
  (_, codePoint) => codePoint,
).filter((codePoint) => !isUniform(codePoint) || codePoint % 251 === 0);

/** Asserts that two functions agree on each of `codePoints`. */
export function agreeOnEach(
  actual: (codePoint: number) => unknown,
  expected: (codePoint: number) => unknown,
  codePoints: Iterable<number> = VARIED_CODE_POINTS,
): void {
  for (const codePoint of codePoints) {
    const [got, wanted] = [actual(codePoint), expected(codePoint)];
    if (got !== wanted) agree(got, wanted, `U+${codePoint.toString(16).toUpperCase()}`);
  }
}
