export { backendInfo } from './backend/index.ts';
export { caselessCompare, caselessEquals } from './caseless/compare.ts';
export { foldCase } from './caseless/fold.ts';
export type { CaselessOptions } from './caseless/options.ts';
export { StringComparator } from './caseless/string-comparator.ts';
export { compareCodePoints, compareCodeUnits } from './ordering/compare.ts';
export type { Order } from './ordering/order.ts';
