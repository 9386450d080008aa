// Prints the recall table of docs/search-key.md, which says how the queries are made.

import { caselessIncludes } from 'icu-strings';
import removeAccents from 'remove-accents';
import { keyboardStates } from '../test/support/korean-keyboard.ts';
import { prefixesOf, samplePhrases } from '../test/support/phrases.ts';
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

type Finds = (text: string, query: string) => boolean;
type Search = readonly [text: string, query: string];

const byKey =
  (key: (text: string) => string): Finds =>
  (text, query) =>
    key(text).includes(key(query));

const METHODS: Record<string, Finds> = {
  "`'search'`": (text, query) => caselessIncludes(text, query, { normalize: 'search' }),
  '`ignoreAccents`': (text, query) => caselessIncludes(text, query, { ignoreAccents: true }),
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
function percentFound(searches: readonly Search[], finds: Finds): number {
  const found = searches.filter(([text, query]) => finds(text, query));
  return Math.floor((100 * found.length) / searches.length);
}

function printRow(cells: readonly string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

const headings = ['Language', ...Object.keys(METHODS)];
printRow(headings);
printRow(headings.map(() => '---'));
for (const [language, code] of Object.entries(LANGUAGES)) {
  const statesOf = code === 'kor' ? keyboardStates : prefixesOf;
  const whole = samplePhrases(code, PHRASES).map((text): Search => [text, typedQuery(text)]);
  const partial = whole.flatMap(([text, query]) =>
    statesOf(query).map((state): Search => [text, state]),
  );
  printRow([
    language,
    ...Object.values(METHODS).map(
      (finds) => `${percentFound(whole, finds)} / ${percentFound(partial, finds)}`,
    ),
  ]);
}
