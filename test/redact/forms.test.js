// The forms of a term besides its own: names as addresses, bytes, and pieces. Both sides are tested.

import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { Redactor } from 'icu-strings/redact';
import { describe, expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { escapedAtRandom } from '../support/escaping.ts';
import { Random } from '../support/random.ts';
import { expectEverywhere, written } from '../support/redaction.ts';
import { cutAtRandom } from '../support/searches.ts';

const TOKEN = 'Zq8vK2mX7pLw4RtY9bNc3HdF6gJs1AeU5oTi0BnM';

describe('a name', () => {
  test.each([
    ['José García', 'jose.garcia@ JoseGarcia jose_garcia JOSE-GARCIA', '***@ *** *** ***'],
    ['José García', 'jose%2Egarcia%40 Jos%C3%A9Garcia\u0301', '***%40 ***'],
    ['Anne-Marie Roux', 'Anne Marie Roux, anne-marie.roux, annemarieroux', '***, ***, ***'],
    ['Jürgen Müller', 'Juergen Mueller, juergen.muller, JurgenMueller', '***, ***, ***'],
    ['Köhler', 'Koehler KOHLER', '*** ***'],
    ["Sean O'Brien", 'sean.obrien sean.o.brien', '*** ***'],
    ['Martin King, Jr.', 'martin.king.jr', '***'],
    ['J. R. Tolkien', 'J.R. Tolkien jrtolkien', '*** ***'],
    ['Иван Петров', 'иван.петров', '***'],
    ['राम कुमार शर्मा', 'राम_कुमार_शर्मा रोम_कुमार_शर्मा', '*** रोम_कुमार_शर्मा'],
  ])('%j in %j gives %j', (term, text, expected) => {
    expectEverywhere(new Redactor([term]), text, expected);
  });

  test.each([
    ['to be', 'October'],
    ['123456', '12:34:56'],
    ['Martin', 'smart in'],
    ['Mark Price', 'off the mark. Price, mark/price, ma rkprice'],
    ['_private', 'private'],
  ])('%j is not found in %j', (term, text) => {
    expectEverywhere(new Redactor([term]), text, text);
  });

  test("may be a whole word, and is no name under 'identifier' or literal", () => {
    const text = 'jose.garcia xjose.garcia jose.garcias';
    const masked = (options) => new Redactor(['Jose Garcia'], options).redact(text);
    expect(masked({ wholeWord: true })).toBe('*** xjose.garcia jose.garcias');
    expect([masked({ normalize: 'identifier' }), masked({ literal: true })]).toEqual([text, text]);
  });
});

describe('bytes', () => {
  const inRadix = (text, radix) => [...Buffer.from(text)].map((byte) => byte.toString(radix));

  test.each(['', ' ', ',', ', ', ':', '\n', '\r\n', ',\n    ', '%20', '\\n'])(
    'are masked with %j between them',
    (separator) => {
      for (const term of ['secret-42', 'пароль']) {
        for (const radix of [16, 10]) {
          const text = `is [${inRadix(term, radix).join(separator).toUpperCase().replaceAll('\\N', '\\n')}]`;
          expectEverywhere(new Redactor([term]), text, 'is [***]');
        }
      }
    },
  );

  test('are left under 8, under wholeWord and under literal', () => {
    const text = `${inRadix('hunter2', 16).join(' ')}, ${inRadix('secret-42', 10)}`;
    expect(new Redactor(['hunter2']).redact(text)).toBe(text);
    for (const options of [{ wholeWord: true }, { literal: true }]) {
      expect(new Redactor(['secret-42'], options).redact(text)).toBe(text);
    }
  });
});

describe('a piece of a secret', () => {
  test.each([
    [`${TOKEN.slice(0, 27)}...`, '***...'],
    [`${TOKEN.slice(0, 20)}\n${TOKEN.slice(20)}`, '***\n***'],
    [`<${TOKEN.slice(7, 23)}> <${TOKEN.slice(7, 22)}>`, `<***> <${TOKEN.slice(7, 22)}>`],
    [`<${TOKEN.slice(4, 24).match(/.{4}/g).join('-')}>`, '<***>'],
    [
      `<${TOKEN.slice(0, 8)} ${TOKEN.slice(8, 16)}>`,
      `<${TOKEN.slice(0, 8)} ${TOKEN.slice(8, 16)}>`,
    ],
  ])('in %j gives %j', (text, expected) => {
    expectEverywhere(new Redactor([TOKEN]), text, expected);
    for (const options of [{ wholeWord: true }, { literal: true }]) {
      expect(new Redactor([TOKEN], options).redact(text)).toBe(text);
    }
  });

  test('may reach beyond a line of the term, wherever the text is cut', () => {
    const redactor = new Redactor([`x\\n${TOKEN}+\\n-----END PRIVATE KEY-----`]);
    const text = `'${TOKEN}+\\n' +\n`;
    expectEverywhere(redactor, text, "'***' +\n");
  });

  const BASE62 = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];
  const hex = (random, count) => random.text([...'0123456789abcdef'], count);
  const KINDS = {
    base62: (random) => random.text(BASE62, 32),
    base64: (random) => random.text([...BASE62, '+', '/'], 40),
    hexadecimal: (random) => hex(random, 32),
    UUID: (random) => [8, 4, 4, 4, 12].map((count) => hex(random, count)).join('-'),
    base32: (random) => random.text([...'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'], 32),
    'lower case': (random) => random.text(BASE62.slice(0, 26), 32),
    digits: (random) => random.text(BASE62.slice(52), 24),
    punctuation: (random) => random.text([...BASE62, ...'!$()*,.:;<>?@[]^_{|}~-=#%&'], 40),
  };

  test.each(Object.keys(KINDS))('of %s is found anywhere, in any form and in a stream', (kind) => {
    const random = new Random(99);
    const secrets = Array.from({ length: 25 }, () => KINDS[kind](random));
    const redactor = new Redactor(
      secrets.map((secret) => `postgres://app:${secret}@db.example.com/shop`),
    );
    for (const secret of secrets) {
      const letters = [...secret.matchAll(/[a-z\d]/gi)];
      const first = random.below(letters.length - 15);
      const piece = secret.slice(letters[first].index, letters[first + 15].index + 1);
      const bytes = Buffer.from(`${'~'.repeat(random.below(3))}${piece}~`);
      const forms = [
        piece,
        bytes.toString('base64url'),
        bytes.toString('hex'),
        [...bytes].join(',\n '),
      ];
      for (const form of [
        ...forms,
        escapedAtRandom(random, random.pick(forms).replaceAll('\n', '')),
      ]) {
        const text = `<${form}>`;
        const masked = redactor.redact(text);
        agree(masked.split('***').length, 2, [secret, text, masked]);
        agree(written(redactor, cutAtRandom(random, text, 7)), masked, [secret, text]);
      }
    }
  });

  test.each([
    [
      `postgres://app:${TOKEN}@db7.c9akciq32xyz1k8w.us-east-1.rds.amazonaws.com:5432/shop`,
      'db7.c9akciq32xyz1k8w.us-east-1.rds.amazonaws.com:5432/shop',
    ],
    [
      `mongodb://u:${TOKEN}@a.example.com:27017,shard-00-01.x7k2q9z1w.mongodb.net:27017/db`,
      'shard-00-01.x7k2q9z1w.mongodb.net',
    ],
    [
      `app:${TOKEN}@tcp(db7.c9akciq32xyz.eu-west-1.rds.amazonaws.com:3306)/app`,
      'db7.c9akciq32xyz.eu-west-1.rds.amazonaws.com',
    ],
    ['00000000-0000-0000-0000-000000000001', 'trace 0000000000000000'],
    ['correct horse internationalization staple', 'internationalization'],
    ['correct-horse-battery-staple', 'correct-horse-battery'],
    [`/var/lib/jenkins/workspace/deploy/${TOKEN}.pem`, '/var/lib/jenkins/workspace/deploy/out.log'],
    [`https://hooks.slack.com/services/T0123/${TOKEN}`, 'https://hooks.slack.com/services/T0123/x'],
    [`sk_live_${TOKEN}`, `sk_live_${[...TOKEN].reverse().join('')}`],
    [
      `${btoa('{"alg":"HS256","typ":"JWT"}')}.eyJpZCI6MX0.${TOKEN}`,
      `${btoa('{"alg":"HS256","typ":"JWT"}')}.eyJpZCI6Mn0.x`,
    ],
  ])('is not taken from what %j shares with %j', (term, text) => {
    const redactor = new Redactor([term]);
    expect([redactor.redact(text), redactor.includes(term.slice(-24))]).toEqual([
      text,
      term.includes(TOKEN) && !term.includes('@'),
    ]);
  });
});

test.each([
  'took 4573',
  'at 12:34:73',
  'id 3f2a9c1b73',
  '42',
  'status 200',
  `Digest: sha256:${'73'.repeat(32)}`,
  'cpu 10 20 30 40',
  '"port": 8080,',
  '"version": "4.1.73",',
  'Zq8vK2',
  'sec',
  '{"a":1}',
])('a line that ends in %j comes out at once', (ending) => {
  const writer = new Redactor([
    TOKEN,
    'secret-42',
    'José García',
    '"quoted"',
    `c+${TOKEN}`,
  ]).writer();
  for (const line of [`${ending}\n`, `${ending}\r\n`]) expect(writer.write(line)).toBe(line);
});

test.each(['Password: ', 'Step 2: ', 'Loading..........'])(
  'and so does the prompt %j',
  (prompt) => {
    expect(new Redactor([TOKEN, 'secret-42']).writer().write(prompt)).toBe(prompt);
  },
);

test('what real programs print comes out unchanged beside a thousand secrets', () => {
  const random = new Random(100);
  const hexadecimal = [...'0123456789abcdef'];
  const secrets = Array.from({ length: 250 }, () => [
    random.text([...TOKEN], 32),
    `sk_live_${random.text([...TOKEN], 24)}`,
    `postgres://app:${random.text(hexadecimal, 32)}@registry.example.com:5432/node_modules`,
    `/srv/shop/node_modules/${random.text(hexadecimal, 20)}`,
  ]);
  const redactor = new Redactor(secrets.flat());
  // It is full of URLs, paths, hashes in base64 and numbers.
  const lock = readFileSync('package-lock.json', 'utf8');
  const state = inspect(
    [process.versions, process.config, Buffer.from(lock), [...Buffer.from(lock)]],
    { colors: true },
  );
  for (const text of [
    lock,
    state,
    JSON.stringify({ lock, state }),
    btoa(encodeURIComponent(lock)),
  ]) {
    expect([...redactor.findAll(text)]).toEqual([]);
  }
});
