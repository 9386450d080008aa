import type { Sign } from '../../ordering/order.ts';
import { isSurrogate, unitAt } from '../../strings/utf16.ts';
import { SPACE } from './padding.ts';
import { END, WeightReader } from './reader.ts';
import { IRREGULAR, type WeightTable } from './table.ts';

/** Puts units in the order of code points, where they are the first difference of two rows. */
const rankOf = (unit: number): number => (isSurrogate(unit) ? unit + 0x10000 : unit);

function compareRests(a: WeightReader, b: WeightReader, pads: boolean): Sign {
  const padding = pads ? SPACE : END;
  for (;;) {
    const weightA = a.next();
    const weightB = b.next();
    if (weightA === END && weightB === END) return 0;
    const rankA = weightA === END ? padding : rankOf(weightA);
    const rankB = weightB === END ? padding : rankOf(weightB);
    if (rankA !== rankB) return rankA < rankB ? -1 : 1;
  }
}

/** Compares the weights of two texts, and reads no further than their first difference. */
export function compareWeights(a: string, b: string, table: WeightTable, pads: boolean): Sign {
  const { units } = table;
  let index = 0;
  for (const end = Math.min(a.length, b.length); index < end; index++) {
    const weightA = units[unitAt(a, index)];
    const weightB = units[unitAt(b, index)];
    if (weightA === IRREGULAR || weightB === IRREGULAR) break;
    if (weightA !== weightB) return weightA < weightB ? -1 : 1;
  }
  return compareRests(new WeightReader(table, a, index), new WeightReader(table, b, index), pads);
}
