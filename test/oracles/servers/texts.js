// What the servers are asked about.

import { allFakers } from '@faker-js/faker';
import { cities } from '../../../bench/place-names.ts';
import { defaultContractions } from '../../../scripts/collations/tables.ts';
import { seededTexts } from '../../collation/samples.ts';
import { Random } from '../../support/random.ts';

function once(make) {
  let made;
  return () => (made ??= make());
}

export const everyCodePoint = once(() =>
  Array.from({ length: 0x110000 }, (_, codePoint) => String.fromCodePoint(codePoint)),
);

/** The places of GeoNames, and Faker's first and last names of every locale. */
export const realNames = once(() => {
  const people = Object.values(allFakers).flatMap(({ rawDefinitions: { person } }) =>
    [person?.first_name, person?.last_name].flatMap((lists) => Object.values(lists ?? {}).flat()),
  );
  return [...new Set([...cities().map(({ name }) => name), ...people])];
});

/** Seeded texts, and each contraction whole, reversed, parted, doubled and run into the next. */
export const hardTexts = once(() => [
  ...seededTexts(1, 30_000),
  ...defaultContractions().flatMap((text, index, all) => {
    const [first, ...others] = text;
    const rest = others.join('');
    const [, ...nextRest] = all[(index + 1) % all.length];
    return [
      text,
      first,
      rest + first,
      `${first}\x01${rest}`,
      text + text,
      text + nextRest.join(''),
    ];
  }),
]);

/** For ICU's collations: some real names, and texts on which each option makes a difference. */
export const namesAndNumbers = once(() => {
  const random = new Random(1);
  const pieces = [...'aAäÄsSß019 -.$', 'a\u0308'];
  return [
    ...realNames().filter((_, index) => index % 50 === 0),
    ...Array.from({ length: 3000 }, () => random.text(pieces, 1 + random.below(4))),
  ];
});
