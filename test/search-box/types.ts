// `npm run lint` compiles this, and fails if an expected error does not come.

import {
  type Field,
  SearchIndex,
  type SearchIndexOptions,
  type SearchOptions,
} from 'icu-strings/search-box';

interface Person {
  id: number;
  name: string;
  nickname?: string;
  city: string | null;
  tags: readonly string[];
  code: string | number;
  scores: number[];
}

declare const people: Person[];

export const names: string[] = new SearchIndex(new Set(['a'])).search('a', { limit: 1 });
export const named: Person[] = new SearchIndex(people, {
  fields: ['name', 'nickname', 'city', 'tags'],
}).search('a');
new SearchIndex(people, { fields: (person) => [person.tags, String(person.id)] });
new SearchIndex(new Map<number, string>(), { fields: ([, name]): Field[] => [name] });

new SearchIndex([]);
new SearchIndex<Person>([], { fields: ['name'], typos: true }).add(...people);
new SearchIndex(['a'], { typos: true }).add('b');
new SearchIndex(people, { fields: ['name'] }).search('a', { filter: ({ id }) => id > 0 });

export function first<Item>(
  items: Item[],
  options: SearchIndexOptions<Item>,
  how: SearchOptions,
): Item {
  return new SearchIndex(items, options).search('a', how)[0];
}

// @ts-expect-error Objects need fields.
new SearchIndex(people);
// @ts-expect-error Whatever other options they have.
new SearchIndex(people, { typos: true });
// @ts-expect-error And so does what may be an object.
new SearchIndex(['a', ...people]);
// @ts-expect-error A number is not text.
new SearchIndex(people, { fields: ['id'] });
// @ts-expect-error Nor is what may be one.
new SearchIndex(people, { fields: ['code'] });
// @ts-expect-error Nor is an array of them.
new SearchIndex(people, { fields: ['scores'] });
// @ts-expect-error There is no such property.
new SearchIndex(people, { fields: ['nmae'] });
// @ts-expect-error The function must give text too.
new SearchIndex(people, { fields: (person) => [person.id] });
