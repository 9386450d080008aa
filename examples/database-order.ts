// Pages through keys in the order of a database that compares their UTF-8 bytes.

import { compareCodePoints, sortStrings } from 'icu-strings';

const keys = ['😀', 'ｚ', 'z', 'é'];

// The two differ when a character above U+FFFF meets one from U+E000 to U+FFFF.
console.log('JavaScript:', keys.toSorted().join(' '));
console.log('database:  ', sortStrings(keys).join(' '));

const cursor = 'ｚ';
console.log(
  `after ${cursor}:  `,
  keys.filter((key) => compareCodePoints(key, cursor) > 0).join(' '),
);
