// A name that no item has may be misspelt, or that of an optional property. It is taken to be misspelt
// only if the items have text under a name that is nearly the same.

import { describeValue } from '../../strings/arguments.ts';
import { EditCounter, START } from '../text/edits.ts';

const ITEMS_COMPARED = 100;

function lettersOf(name: string): number[] {
  return Array.from(name.toLowerCase().replaceAll(/[-_ ]/g, ''), (letter) => letter.charCodeAt(0));
}

/** Case and separators aside, they are one edit apart at most. `line2` is no typo of `line1`. */
function isNear(name: string, other: string): boolean {
  const letters = lettersOf(name);
  const others = lettersOf(other);
  const counter = new EditCounter(letters);
  let state = START;
  for (const [depth, letter] of others.entries()) state = counter.step(state, depth, letter, 1);
  const hasTypos = Math.max(letters.length, others.length) >= 4 && !/\d/.test(name + other);
  return counter.edits(state, others.length) <= (hasTypos ? 1 : 0);
}

/** Throws if one of `fields` is misspelt. It leaves all else to the reader of the fields. */
export function checkFieldNames(fields: readonly unknown[], items: readonly unknown[]): void {
  fields.forEach((name, at) => {
    if (typeof name !== 'string' || items.some((item) => name in Object(item))) return;
    for (const item of items.slice(0, ITEMS_COMPARED)) {
      for (const other of Object.keys(Object(item))) {
        if (fields.includes(other) || !isNear(name, other)) continue;
        const value = (item as Record<string, unknown>)[other];
        if (typeof value !== 'string' && !Array.isArray(value)) continue;
        throw new RangeError(
          `options.fields[${at}] is ${describeValue(name)}, which no item has. Is ${describeValue(other)} meant?`,
        );
      }
    }
  });
}
