// The facts about Unicode that the fast paths rely on.

import { capitalize, isspace, lower, swapcase, title, upper } from 'icu-strings/python';
import { expect, test } from 'vitest';

const characters = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));

test('white space is these characters, each of one code unit', () => {
  const spaces =
    '\t\n\v\f\r\x1c\x1d\x1e\x1f \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007' +
    '\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000';
  expect(characters.filter(isspace).join('')).toBe(spaces);
});

test('only İ has a lower case of another length', () => {
  expect(characters.filter((each) => lower(each).length !== each.length)).toEqual(['İ']);
});

test("the engine's case mappings are those of the tables", () => {
  // title and swapcase always read the tables, and the others call the engine where they may.
  const cased = characters.filter((each) => lower(each) !== each || upper(each) !== each);
  expect(cased.length).toBeGreaterThan(2800);
  expect(cased.filter((each) => title(`a${each}`) !== capitalize(`a${each}`))).toEqual([]);
  const small = cased.filter((each) => lower(each) === each);
  expect(small.filter((each) => swapcase(each) !== upper(each))).toEqual([]);
});
