import type { UcdBinaryProperty } from '../../data/binary-properties.ts';
import { propertyTable } from '../../properties/tables.ts';
import { type Int, isCodePoint, resolveInt } from '../primitives.ts';

/** A binary property as Java tests it: false for an `int` that is no code point. */
export function binaryTest(property: UcdBinaryProperty): (codePoint: Int) => boolean {
  const table = propertyTable(property);
  return (codePoint) => {
    const int = resolveInt(codePoint);
    return isCodePoint(int) && table.get(int);
  };
}
