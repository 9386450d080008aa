import { collation } from 'icu-strings/collation';
import { loadExtra } from '../../scripts/extras/load.ts';
import { startMysql } from '../../scripts/servers/mysql.ts';
import { Random } from '../../test/support/random.ts';
import { cities } from '../place-names.ts';
import { hasKernels, type Race, type Result, report, reportMean, run } from '../race.ts';
import { fresh } from '../samples.ts';

const LIST_LENGTH = 100_000;
const SHORT_LIST_LENGTH = 20;
const MYSQL = 'utf8mb4_0900_ai_ci';

interface Faker {
  seed(seed: number): void;
  person: { firstName(): string; lastName(): string };
}

interface List {
  readonly subject: string;
  readonly locale: string;
  readonly names: string[];
  /** Each name's `WEIGHT_STRING` in MySQL, in hexadecimal. */
  readonly weights: Map<string, string>;
}

function people(locale: string): string[] {
  const { faker } = loadExtra<{ faker: Faker }>(`@faker-js/faker/locale/${locale}`);
  const { person } = faker;
  faker.seed(1);
  return Array.from({ length: LIST_LENGTH }, () => `${person.lastName()} ${person.firstName()}`);
}

function places(): string[] {
  const random = new Random(1);
  const shuffled = cities().map(({ name }) => ({ name, place: random.below(2 ** 30) }));
  return shuffled
    .sort((a, b) => a.place - b.place)
    .slice(0, LIST_LENGTH)
    .map(({ name }) => name);
}

const lists: List[] = [];
const server = await startMysql('MySQL 9');
try {
  for (const [subject, locale, names] of [
    ['places of the world', 'en', places()],
    ['German', 'de', people('de')],
    ['Russian', 'ru', people('ru')],
    ['Arabic', 'ar', people('ar')],
    ['Japanese', 'ja', people('ja')],
  ] as const) {
    const [rows] = await server.client.query<{ name: string; weights: string }>(
      `SELECT name, HEX(WEIGHT_STRING(name COLLATE ${MYSQL})) AS weights
       FROM JSON_TABLE(?, '$[*]' COLUMNS (name VARCHAR(200) CHARSET utf8mb4 PATH '$')) AS names`,
      [JSON.stringify(names)],
    );
    const weights = new Map(rows.map((row) => [row.name, row.weights]));
    lists.push({ subject, locale, names: names.map(fresh), weights });
  }
} finally {
  await server.stop();
}

async function raceLists<Input>(
  job: string,
  targets: Record<string, number>,
  describe: (list: List) => Omit<Race<Input>, 'job' | 'subject'>,
): Promise<void> {
  const results: Result[] = [];
  for (const list of lists) {
    const result = await run({ job, subject: list.subject, ...describe(list) });
    report(result);
    results.push(result);
  }
  reportMean(results, targets);
}

const shortLists = (names: readonly string[]): string[][] =>
  Array.from({ length: 200 }, (_, index) =>
    names.slice(index * SHORT_LIST_LENGTH, (index + 1) * SHORT_LIST_LENGTH),
  );

for (const [size, inputsOf, target] of [
  ['100,000', (names: string[]) => [names], hasKernels ? 3.5 : 0.9],
  ['20', shortLists, 0.9],
] as const) {
  await raceLists<string[]>(
    `collation(collator).sort, ${size} names`,
    { 'toSorted(collator.compare)': target, localeCompare: target },
    ({ locale, names }) => {
      const collator = new Intl.Collator(locale);
      const { sort } = collation(collator);
      return {
        inputs: inputsOf(names),
        expected: (input) => input.toSorted(collator.compare),
        ours: (input) => sort(input),
        peers: [
          { name: 'toSorted(collator.compare)', run: (input) => input.toSorted(collator.compare) },
          {
            name: 'localeCompare',
            run: (input) => input.toSorted((a, b) => a.localeCompare(b, locale)),
          },
        ],
      };
    },
  );
}

const mysql = collation(MYSQL);
const base = new Intl.Collator('en', { sensitivity: 'base' });
const BASE = "the collator at 'base'";

function serverOrder({ weights }: List, a: string, b: string): number {
  const [first, second] = [weights.get(a) as string, weights.get(b) as string];
  return first === second ? 0 : first < second ? -1 : 1;
}

await raceLists<string[]>(`sort by ${MYSQL}, 100,000 names`, { [BASE]: 3 }, (list) => ({
  inputs: [list.names],
  expected: (input) => input.toSorted((a, b) => serverOrder(list, a, b)),
  ours: (input) => mysql.sort(input),
  peers: [{ name: BASE, run: (input) => input.toSorted(base.compare) }],
}));

await raceLists<string[]>(`compare by ${MYSQL}`, { [BASE]: 4 }, (list) => ({
  inputs: list.names.slice(1).map((name, index) => [list.names[index], name]),
  expected: (pair) => serverOrder(list, pair[0], pair[1]),
  ours: (pair) => mysql.compare(pair[0], pair[1]),
  peers: [{ name: BASE, run: (pair) => base.compare(pair[0], pair[1]) }],
}));

const STRIPPING = 'NFD, strip the marks, lowercase';

await raceLists<string>(`key of ${MYSQL}`, { [STRIPPING]: 1.5 }, ({ names, weights }) => {
  // No other source has these keys. Names that the server holds equal must share one.
  const byWeights = new Map(names.map((name) => [weights.get(name), mysql.key(name)]));
  return {
    inputs: names,
    expected: (name) => byWeights.get(weights.get(name)),
    ours: (name) => mysql.key(name),
    peers: [
      {
        name: STRIPPING,
        run: (name) => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase(),
        answers: false,
      },
    ],
  };
});
