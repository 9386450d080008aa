import { StringBuilder } from '../../strings/string-builder.ts';
import { END, WeightReader } from './reader.ts';
import type { WeightTable } from './table.ts';

/** The stack limits a list of arguments. */
const UNITS_PER_PART = 8192;

/** The next part of a key. Only the last is short. */
function readPart(reader: WeightReader, likelyLength: number): string {
  // Growing an array costs more than the look-ups do.
  const units = new Array<number>(Math.min(likelyLength, UNITS_PER_PART));
  let length = 0;
  while (length < UNITS_PER_PART) {
    const weight = reader.next();
    if (weight === END) break;
    units[length++] = weight;
  }
  if (length < units.length) units.length = length;
  return String.fromCharCode.apply(null, units);
}

/** All the weights of a text. */
export function weightsOf(text: string, table: WeightTable): string {
  const reader = new WeightReader(table, text, 0);
  let part = readPart(reader, text.length);
  if (part.length < UNITS_PER_PART) return part;
  const whole = new StringBuilder();
  for (; part !== ''; part = readPart(reader, UNITS_PER_PART)) whole.append(part);
  return whole.toString();
}
