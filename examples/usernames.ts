// Refuses a name that differs from a taken one only in case, width or invisible characters.

import { foldCase } from 'icu-strings';

/** Stands for a table with a unique index on the key. The name is kept as typed, for display. */
const namesByKey = new Map<string, string>();

function register(name: string): string {
  const key = foldCase(name, { normalize: 'identifier' });
  const taken = namesByKey.get(key);
  if (taken !== undefined) return `taken by ${taken}`;
  namesByKey.set(key, name);
  return 'registered';
}

for (const [name, remark] of [
  ['Weiß', 'new'],
  ['WEISS', 'upper case'],
  ['Ｗｅｉｓｓ', 'full width'],
  ['Wei\u200bß', 'a zero-width space'],
  // Folding is no defence against lookalikes: that takes the confusables check of UTS #39.
  ['W\u0435iß', 'a Cyrillic letter'],
]) {
  console.log(`${remark}: ${register(name)}`);
}
