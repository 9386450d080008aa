// The calls that applications make most, each beside the line that it replaces. The peers prepare
// their needle once. Both the suite and the sweep over every language run these.

import {
  CaselessSearcher,
  caselessEndsWith,
  caselessFindAll,
  caselessIncludes,
  caselessReplaceAll,
  caselessStartsWith,
  type Match,
} from 'icu-strings';
import { referenceKey } from '../test/reference/keys.ts';
import {
  type Options,
  referenceAffixes,
  referenceMatches,
  referenceReplaced,
} from '../test/reference/search.ts';
import { hasKernels, type Race } from './race.ts';
import {
  absentWords,
  asPattern,
  excerpts,
  fresh,
  ofOneKind,
  sixLetterWords,
  subjectOf,
} from './samples.ts';

const NEEDLE_COUNT = 8;
const TEXTS_PER_NEEDLE = 128;
const TYPED_LIST_LENGTH = 500;
const LONG_TEXT = 65_536;

/** The usual way to ignore accents. */
export const strip = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();

function prepare(needle: string) {
  return {
    needle,
    lowered: needle.toLowerCase(),
    stripped: strip(needle),
    searcher: new CaselessSearcher(needle),
    pattern: new RegExp(asPattern(needle), 'iu'),
    everywhere: new RegExp(asPattern(needle), 'giu'),
  };
}

export interface Row {
  readonly text: string;
  readonly query: ReturnType<typeof prepare>;
}

export type RaceFor = (name: string, code: string, length: number) => Race<Row>;

/** Each of a few needles over a list of texts in turn, as a filter does. */
function filtering(
  name: string,
  code: string,
  length: number,
): { subject: string; inputs: Row[]; latin1: boolean } {
  const { inputs: texts, latin1 } = ofOneKind(excerpts(code, length), (text) => text);
  const inputs = sixLetterWords(code, NEEDLE_COUNT)
    .map(prepare)
    .flatMap((query, index) =>
      Array.from({ length: TEXTS_PER_NEEDLE }, (_, row) => ({
        text: texts[(index * TEXTS_PER_NEEDLE + row) % texts.length],
        query,
      })),
    );
  return { subject: subjectOf(name, length, latin1), inputs, latin1 };
}

/** Brute force is slow, so it runs only where the keys allow a match. */
function matchesOf({ text, query }: Row, options: Options = {}): Match[] {
  const mayMatch = referenceKey(text, options).includes(referenceKey(query.needle, options));
  return mayMatch ? referenceMatches(text, query.needle, options) : [];
}

export const INCLUDES_JOB = 'caselessIncludes, one needle over many texts';

export const includesRace: RaceFor = (name, code, length) => {
  const { latin1, ...rows } = filtering(name, code, length);
  return {
    job: INCLUDES_JOB,
    ...rows,
    expected: (row) => matchesOf(row).length > 0,
    ours: (row) => caselessIncludes(row.text, row.query.needle),
    peers: [
      {
        name: 'toLowerCase().includes',
        run: (row) => row.text.toLowerCase().includes(row.query.lowered),
        target: latin1 ? 1.3 : 3,
      },
    ],
  };
};

const strippedIncludes = {
  name: 'NFD and strip',
  run: (row: Row) => strip(row.text).includes(row.query.stripped),
  target: 2,
};

export const accentsRace: RaceFor = (name, code, length) => ({
  job: 'caselessIncludes with ignoreAccents',
  ...filtering(name, code, length),
  expected: (row) => matchesOf(row, { ignoreAccents: true }).length > 0,
  ours: (row) => caselessIncludes(row.text, row.query.needle, { ignoreAccents: true }),
  peers: [strippedIncludes],
});

export const searchKeyRace: RaceFor = (name, code, length) => ({
  job: "caselessIncludes with normalize: 'search'",
  ...filtering(name, code, length),
  expected: ({ text, query }) => {
    const options = { normalize: 'search' } as const;
    return referenceKey(text, options).includes(referenceKey(query.needle, options));
  },
  ours: (row) => caselessIncludes(row.text, row.query.needle, { normalize: 'search' }),
  peers: [strippedIncludes],
});

/**
 * The race of `describe`, as a person types each needle: every prefix of it meets a list once. There
 * are more prefixes than stay prepared, so each pays for its own preparation.
 */
export function asTyped(describe: RaceFor): RaceFor {
  return (name, code, length) => {
    const race = describe(name, code, length);
    const texts = race.inputs.slice(0, TYPED_LIST_LENGTH).map((row) => row.text);
    const prefixes = sixLetterWords(code, NEEDLE_COUNT).flatMap((word) =>
      [...word].map((_, last, letters) => fresh(letters.slice(0, last + 1).join(''))),
    );
    return {
      ...race,
      job: `${race.job}, each keystroke over ${TYPED_LIST_LENGTH} texts`,
      inputs: prefixes.map(prepare).flatMap((query) => texts.map((text) => ({ text, query }))),
      peers: race.peers.map((peer) => ({ ...peer, target: undefined })),
    };
  };
}

export const wholeWordRace: RaceFor = (name, code, length) => {
  const { subject, inputs } = filtering(name, code, length);
  // The needles that are in under a twentieth of the texts, or else the rarest.
  const hits = (query: Row['query']): number =>
    inputs.filter((row) => row.query === query && query.pattern.test(row.text)).length;
  const counts = new Map(
    [...new Set(inputs.map((row) => row.query))].map((query) => [query, hits(query)]),
  );
  const most = Math.max(TEXTS_PER_NEEDLE / 20, Math.min(...counts.values()));
  return {
    job: 'caselessIncludes with wholeWord, where matches are rare',
    subject,
    inputs: inputs.filter((row) => (counts.get(row.query) ?? 0) <= most),
    expected: (row) => matchesOf(row, { wholeWord: true }).length > 0,
    ours: (row) => caselessIncludes(row.text, row.query.needle, { wholeWord: true }),
    peers: [
      {
        name: 'without it',
        run: (row) => caselessIncludes(row.text, row.query.needle, { wholeWord: false }),
        target: 1 / 1.2,
        answers: false,
      },
    ],
  };
};

export const newNeedleRace: RaceFor = (name, code, length) => {
  const { subject, inputs, latin1 } = filtering(name, code, length);
  const queries = sixLetterWords(code, 256).map(prepare);
  return {
    job: 'caselessIncludes, a new needle each call',
    subject,
    inputs: inputs.map(({ text }, index) => ({ text, query: queries[index % queries.length] })),
    expected: (row) => matchesOf(row).length > 0,
    ours: (row) => caselessIncludes(row.text, row.query.needle),
    peers: [
      {
        name: 'lowercasing both',
        run: (row) => row.text.toLowerCase().includes(row.query.needle.toLowerCase()),
        target: latin1 ? 0.45 : 2,
      },
    ],
  };
};

export const searcherRace: RaceFor = (name, code, length) => ({
  job: 'CaselessSearcher.includes',
  ...filtering(name, code, length),
  expected: (row) => matchesOf(row).length > 0,
  ours: (row) => row.query.searcher.includes(row.text),
  peers: [{ name: 'RegExp', run: (row) => row.query.pattern.test(row.text), target: 0.7 }],
});

/** The same rows, with one text in eight made to have its needle at one end. */
function withAffixes(
  inputs: readonly Row[],
  attach: (text: string, needle: string) => string,
): Row[] {
  return inputs.map(({ text, query }, index) => ({
    text: index % 8 === 0 ? fresh(attach([...text].slice(6).join(''), query.needle)) : text,
    query,
  }));
}

export const startsWithRace: RaceFor = (name, code, length) => {
  const { subject, inputs } = filtering(name, code, length);
  return {
    job: 'caselessStartsWith',
    subject,
    inputs: withAffixes(inputs, (text, needle) => needle + text),
    expected: (row) => referenceAffixes(row.text, row.query.needle).atStart,
    ours: (row) => caselessStartsWith(row.text, row.query.needle),
    peers: [
      {
        name: 'toLowerCase().startsWith',
        run: (row) => row.text.toLowerCase().startsWith(row.query.lowered),
        target: 2,
      },
    ],
  };
};

export const endsWithRace: RaceFor = (name, code, length) => {
  const { subject, inputs } = filtering(name, code, length);
  return {
    job: 'caselessEndsWith',
    subject,
    inputs: withAffixes(inputs, (text, needle) => text + needle),
    expected: (row) => referenceAffixes(row.text, row.query.needle).atEnd,
    ours: (row) => caselessEndsWith(row.text, row.query.needle),
    peers: [
      {
        name: 'toLowerCase().endsWith',
        run: (row) => row.text.toLowerCase().endsWith(row.query.lowered),
        target: 2,
      },
    ],
  };
};

export const replaceRace: RaceFor = (name, code, length) => ({
  job: 'caselessReplaceAll',
  ...filtering(name, code, length),
  expected: (row) => referenceReplaced(row.text, matchesOf(row), () => '***'),
  ours: (row) => caselessReplaceAll(row.text, row.query.needle, '***'),
  peers: [
    { name: 'RegExp', run: (row) => row.text.replace(row.query.everywhere, '***'), target: 0.8 },
  ],
});

/** The three code points in a row that are commonest in `text`, letters only. */
function commonestTrigram(text: string): string {
  const counts = new Map<string, number>();
  for (const [, trigram] of text.slice(0, 8192).matchAll(/(?=(\p{L}[\p{L}\p{M}]{2}))/gu)) {
    counts.set(trigram, (counts.get(trigram) ?? 0) + 1);
  }
  return fresh([...counts].sort((a, b) => b[1] - a[1])[0][0]);
}

export const findAllRace: RaceFor = (name, code, length) => {
  const [text] = excerpts(code, length);
  return {
    job: 'caselessFindAll, a common needle',
    subject: `${name}, ${length}`,
    inputs: [{ text, query: prepare(commonestTrigram(text)) }],
    expected: (row) => matchesOf(row).reduce((sum, match) => sum + match.start, 0),
    ours(row) {
      let sum = 0;
      for (const match of caselessFindAll(row.text, row.query.needle)) sum += match.start;
      return sum;
    },
    peers: [
      {
        name: 'matchAll',
        run(row) {
          let sum = 0;
          for (const match of row.text.matchAll(row.query.everywhere)) sum += match.index;
          return sum;
        },
        target: 1,
      },
    ],
  };
};

export const absentRace: RaceFor = (name, code, length) => {
  const [text] = excerpts(code, length);
  return {
    job: 'caselessIncludes, an absent needle',
    subject: `${name}, ${length}`,
    inputs: absentWords(code, NEEDLE_COUNT).map((needle) => ({ text, query: prepare(needle) })),
    expected: () => false,
    ours: (row) => caselessIncludes(row.text, row.query.needle),
    peers: [
      {
        name: 'RegExp',
        run: (row) => row.query.pattern.test(row.text),
        target: hasKernels ? 1.5 : 0.8,
      },
    ],
  };
};

/** Each race, with the lengths of text that it is run on. */
export const EVERYDAY_RACES: readonly (readonly [RaceFor, readonly number[]])[] = [
  [includesRace, [24, 200]],
  [accentsRace, [24, 200]],
  [searchKeyRace, [24, 200]],
  [wholeWordRace, [24, 200]],
  [newNeedleRace, [24]],
  [searcherRace, [24, 200]],
  [startsWithRace, [24]],
  [endsWithRace, [24]],
  [replaceRace, [200]],
  [findAllRace, [LONG_TEXT]],
  [absentRace, [LONG_TEXT]],
];
