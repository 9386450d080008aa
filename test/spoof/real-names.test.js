// The first and last names of every locale of @faker-js/faker.

import { allLocales } from '@faker-js/faker';
import { checkName, lookalikeKeys } from 'icu-strings/spoof';
import { expect, test } from 'vitest';
import { agree } from '../support/agree.ts';

const names = Object.values(allLocales).flatMap(({ person = {} }) => [
  ...new Set(
    [person.first_name, person.last_name].flatMap((lists) => Object.values(lists ?? {}).flat()),
  ),
]);

test('checkName refuses only the five that are misspelt', () => {
  expect(names.length).toBe(57_477);
  const refused = names.filter((name) => checkName(name));
  expect(Object.fromEntries(refused.map((name) => [name, checkName(name).problem]))).toEqual({
    // A Greek epsilon for the Latin open e.
    'Akyer\u03b5ko': 'mixed-scripts',
    // A joiner after a space.
    'سیبوبه \u200c': 'invisible',
    'مهرزاده \u200c': 'invisible',
    // Ömer, decoded as Latin-1.
    'Ã\u0096mer': 'invisible',
    // One vowel sign typed twice.
    'ก\u0e34\u0e34ตติกร': 'marks',
  });
});

test('a name with U+200C has the keys of the name without it', () => {
  const joined = names.filter((name) => name.includes('\u200c'));
  expect(joined.length).toBeGreaterThan(100);
  for (const name of joined) {
    agree(lookalikeKeys(name), lookalikeKeys(name.replaceAll('\u200c', '')), name);
  }
});
