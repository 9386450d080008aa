// Prints the table of recall that docs/search-key.md quotes. typed-query.ts makes the queries.

import { caselessIncludes } from 'icu-strings';
import { SearchIndex } from 'icu-strings/search-box';
import removeAccents from 'remove-accents';
import { keyboardStates } from '../test/support/korean-keyboard.ts';
import { prefixesOf, samplePhrases } from '../test/support/phrases.ts';
import { printHeadings, printRow } from './markdown-table.ts';
import { typedQuery } from './typed-query.ts';

const PHRASES = 500;

const LANGUAGES = {
  English: 'eng',
  French: 'fra',
  German: 'deu_1996',
  Icelandic: 'isl',
  Polish: 'pol',
  Turkish: 'tur',
  Azerbaijani: 'azj_latn',
  Uzbek: 'uzn_latn',
  Vietnamese: 'vie',
  Hausa: 'hau_NG',
  Greek: 'ell_monotonic',
  'Greek, polytonic': 'ell_polytonic',
  Russian: 'rus',
  Ukrainian: 'ukr',
  Kazakh: 'kaz',
  Armenian: 'hye',
  Arabic: 'arb',
  Persian: 'pes_1',
  Hebrew: 'heb',
  Yiddish: 'ydd',
  Amharic: 'amh',
  Hindi: 'hin',
  Bengali: 'ben',
  Tamil: 'tam',
  Malayalam: 'mal',
  Thai: 'tha',
  Burmese: 'mya',
  Korean: 'kor',
  Japanese: 'jpn',
  Chinese: 'cmn_hans',
};

/** Prepares a text. The result says whether a query finds it. */
type Method = (text: string) => (query: string) => boolean;
type Searches = readonly [text: string, queries: readonly string[]];

const byKey =
  (key: (text: string) => string): Method =>
  (text) =>
  (query) =>
    key(text).includes(key(query));

const METHODS: Record<string, Method> = {
  '`SearchIndex`'(text) {
    const index = new SearchIndex([text]);
    return (query) => index.search(query, { limit: 1 }).length > 0;
  },
  "`'search'`": (text) => (query) => caselessIncludes(text, query, { normalize: 'search' }),
  '`ignoreAccents`': (text) => (query) => caselessIncludes(text, query, { ignoreAccents: true }),
  '`toLowerCase()`': byKey((text) => text.toLowerCase()),
  'NFD and strip': byKey((text) =>
    text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .toLowerCase(),
  ),
  '`remove-accents`': byKey((text) => removeAccents(text).toLowerCase()),
};

/** Rounded down, so that 100 means that nothing was missed. */
function percentFound(searches: readonly Searches[], method: Method): number {
  const answers = searches.flatMap(([text, queries]) => queries.map(method(text)));
  return Math.floor((100 * answers.filter(Boolean).length) / answers.length);
}

printHeadings(['Language', ...Object.keys(METHODS)]);
for (const [language, code] of Object.entries(LANGUAGES)) {
  const statesOf = code === 'kor' ? keyboardStates : prefixesOf;
  const whole = samplePhrases(code, PHRASES).map((text): Searches => [text, [typedQuery(text)]]);
  const partial = whole.map(([text, [query]]): Searches => [text, statesOf(query)]);
  printRow([
    language,
    ...Object.values(METHODS).map(
      (method) => `${percentFound(whole, method)}/${percentFound(partial, method)}`,
    ),
  ]);
}
