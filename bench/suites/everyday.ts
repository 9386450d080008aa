import { CaselessMap, caselessEquals, caselessIncludes, foldCase } from 'icu-strings';
import { referenceKey } from '../../test/reference/keys.ts';
import {
  accentsRace,
  asTyped,
  EVERYDAY_RACES,
  includesRace,
  searchKeyRace,
  strip,
} from '../everyday-races.ts';
import { race } from '../race.ts';
import { excerpts, fresh, type Pair, SCRIPTS } from '../samples.ts';

const HEADERS = (
  'Accept Accept-Encoding Accept-Language Authorization Cache-Control Connection Content-Length ' +
  'Content-Type Cookie ETag Host If-None-Match Last-Modified Origin Referer User-Agent X-Forwarded-For'
).split(' ');

const languages = Object.entries(SCRIPTS);

for (const [describe, lengths] of EVERYDAY_RACES) {
  for (const length of lengths) {
    for (const [name, code] of languages) await race(describe(name, code, length));
  }
}

for (const describe of [includesRace, searchKeyRace].map(asTyped)) {
  for (const [name, code] of languages) await race(describe(name, code, 24));
}

for (const [name, code] of languages) {
  await race<string>({
    job: "foldCase with normalize: 'search'",
    subject: `${name}, 1024`,
    inputs: excerpts(code, 1024),
    expected: (text) => referenceKey(text, { normalize: 'search' }),
    ours: (text) => foldCase(text, { normalize: 'search' }),
    peers: [{ name: 'NFD and strip', run: (text) => strip(text), target: 2, answers: false }],
  });
}

const entries = HEADERS.map((name, index) => [name, index] as const);
const names = Array.from({ length: 512 }, (_, index) =>
  fresh(HEADERS[(index * index + (index >> 2)) % HEADERS.length]),
);
const lowercased = new Map(entries.map(([name, index]) => [name.toLowerCase(), index]));
const [headers, asciiHeaders] = [
  new CaselessMap(entries),
  new CaselessMap(entries, { folding: 'ascii' }),
];
const lookUp = {
  subject: 'header names',
  inputs: names,
  expected: (name: string) => HEADERS.indexOf(name),
};
await race<string>({
  job: 'CaselessMap.get of a key that is there',
  ...lookUp,
  ours: (name) => headers.get(name),
  peers: [
    {
      name: 'Map of lowercased keys',
      run: (name) => lowercased.get(name.toLowerCase()),
      target: 0.85,
    },
  ],
});
await race<string>({
  job: "CaselessMap.get with folding: 'ascii'",
  ...lookUp,
  ours: (name) => asciiHeaders.get(name),
  peers: [{ name: 'no options', run: (name) => headers.get(name), target: 0.9 }],
});
await race<Pair>({
  job: "caselessEquals with folding: 'ascii'",
  subject: 'header names',
  inputs: names.map((name) => [name, fresh(name.toLowerCase())]),
  expected: () => true,
  ours: (pair) => caselessEquals(pair[0], pair[1], { folding: 'ascii' }),
  peers: [{ name: 'no options', run: (pair) => caselessEquals(pair[0], pair[1]), target: 0.9 }],
});

// A server has had options of many shapes, and strings in each of V8's representations, so that the
// optimiser can count on none of them.
const OPTIONS: Parameters<typeof caselessIncludes>[2][] = [
  {},
  { turkic: true },
  { folding: 'ascii' },
  { folding: 'simple', wholeWord: true },
  { normalize: 'canonical' },
  { normalize: 'identifier', ignoreAccents: true },
  { wholeWord: true, normalize: 'search' },
  { ignoreAccents: true, turkic: true, malformed: 'skip' },
];
for (const [, code] of languages) {
  for (const flat of excerpts(code, 40)) {
    const word = flat.slice(10, 16).toWellFormed();
    const texts = [
      flat,
      flat.slice(1),
      flat + word,
      Object.keys({ [flat]: 0 })[0],
      Buffer.from(flat),
    ];
    for (const options of OPTIONS) {
      for (const text of texts) caselessIncludes(text, word, options);
      for (const needle of ['', [word, 'and']]) caselessIncludes(flat, needle, options);
      caselessEquals(foldCase(flat, options), word, options);
    }
  }
}
for (const describe of [includesRace, accentsRace, searchKeyRace]) {
  for (const [name, code] of languages) {
    const row = describe(name, code, 24);
    await race({ ...row, job: `${row.job}, in a process that has used many options and strings` });
  }
}
