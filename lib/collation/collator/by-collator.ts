import type { IcuCollator } from '../../backend/icu/collator.ts';
import { type Sign, signOf } from '../../ordering/order.ts';
import { checkString } from '../../strings/arguments.ts';
import { sortWith } from '../sort.ts';
import type { Collation } from '../types.ts';
import { openInIcu } from './open.ts';
import { sortByCollator } from './sort.ts';

/** How each collation that `byCollator` made gets ICU's collator, which it does not show. */
const openers = new WeakMap<Collation, () => IcuCollator | undefined>();

/** The engine's own `compare` of a collator. It throws for anything else, whatever its realm. */
function builtInCompare(collator: unknown): unknown {
  return Reflect.get(Intl.Collator.prototype, 'compare', collator);
}

export function isCollator(value: unknown): value is Intl.Collator {
  try {
    return builtInCompare(value) !== undefined;
  } catch {
    return false;
  }
}

export function byCollator(collator: Intl.Collator): Collation {
  // ICU knows nothing of a `compare` that a subclass has put in the place of its own.
  const isBuiltIn = collator.compare === builtInCompare(collator);
  const order = isBuiltIn ? collator.compare : collator.compare.bind(collator);
  let opened: { icu: IcuCollator | undefined } | undefined;

  /** Opening a collator takes longer than sorting a short list, so it waits until it is needed. */
  function open(): IcuCollator | undefined {
    opened ??= { icu: isBuiltIn ? openInIcu(collator) : undefined };
    return opened.icu;
  }

  function compare(a: string, b: string): Sign {
    checkString(a, 'a');
    checkString(b, 'b');
    return signOf(order(a, b));
  }

  const collation = Object.freeze({
    equals: (a: string, b: string) => compare(a, b) === 0,
    compare,
    sort: sortWith((items, texts) => sortByCollator(items, texts, order, open)),
  });
  openers.set(collation, open);
  return collation;
}

/** ICU's sort key for a collation, if it is that of a collator and the addon can have it. */
export function sortKeyOf(collation: Collation): IcuCollator['sortKey'] | undefined {
  return openers.get(collation)?.()?.sortKey;
}
