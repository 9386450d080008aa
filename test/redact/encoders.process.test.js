// Random secrets, as real programs print them. It needs python3, bash, git, grep, perl and a JDK.

import { Redactor } from 'icu-strings/redact';
import { describe, expect, test } from 'vitest';
import { hasJdk } from '../support/jvm.ts';
import { Random } from '../support/random.ts';
import { written } from '../support/redaction.ts';
import { cutAtRandom } from '../support/searches.ts';
import { NODE_WRITERS, OTHER_WRITERS } from '../support/writers.ts';

const WRITERS = { ...NODE_WRITERS, ...OTHER_WRITERS };
const canRun = (name) =>
  name in NODE_WRITERS || (process.platform === 'linux' && (!name.startsWith('Java') || hasJdk()));
const NAMES = Object.keys(WRITERS).filter(canRun);

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(0x20 + index));
const ALPHABETS = [
  PRINTABLE,
  [...PRINTABLE, ...'   éßñÃ©¿жЩ中한😀\u00a0'],
  [...`ab1 '"\\+&;#`, '%41', 'a%20b', '%C3%A9', '\\n', '\\x41', '&amp;', '""', "''", 'Ã©'],
];

/** The ends are marked, so that a test can see that all between them is masked. */
const framed = (secret) => `QQ${secret}ZZ`;

function secretsOf(seed, count) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) =>
    Array.from({ length: 16 }, () => random.pick(ALPHABETS[index % 3]))
      .join('')
      .trim(),
  );
}

/** The lines that keep some of their secret, when each is redacted for it alone, and as a stream. */
function leaksIn(lines, secrets) {
  const redactor = new Redactor(secrets, { mask: '☒' });
  const chunks = cutAtRandom(new Random(1), Buffer.from(lines.join('\n')), 200);
  const masked = lines.map((line, index) =>
    new Redactor([secrets[index]], { mask: '☒' }).redact(line),
  );
  expect(written(redactor, chunks)).toBe(masked.join('\n'));
  // A colour may start or end just beside the secret, and other layers may have escaped it.
  const isMasked = (line) => /QQ(\W.*?[mK])?☒(\W.*?[mK])?ZZ/.test(line);
  return secrets.flatMap((secret, index) =>
    isMasked(masked[index]) ? [] : [[secret, masked[index]]],
  );
}

const through = (names, texts) => names.reduce((all, name) => WRITERS[name](all), texts);

test.each(NAMES)('no secret can be read in the output of %s', (name) => {
  const secrets = secretsOf(24, 300);
  expect(leaksIn(through([name], secrets.map(framed)), secrets)).toEqual([]);
});

describe('nor through layers:', () => {
  const random = new Random(25);
  const quick = NAMES.filter((name) => !name.startsWith('Java'));
  const chains = [
    ['URL, password', 'JSON.stringify', 'pino'],
    ['URLSearchParams', 'encodeURIComponent', 'winston, json'],
    ['JSON.stringify', 'JSON.stringify', 'util.inspect'],
    ...Array.from({ length: 30 }, () => [0, 1, 2].map(() => random.pick(quick))),
  ];
  test.each(chains)('%s, then %s, then %s', (...names) => {
    const secrets = secretsOf(26, 60);
    expect(leaksIn(through(names, secrets.map(framed)), secrets)).toEqual([]);
  });
});

test.each(NAMES)('what %s prints without a term comes out byte for byte', (name) => {
  const log = Buffer.from(through([name, 'pino'], secretsOf(27, 100)).join(''));
  const redactor = new Redactor(secretsOf(28, 100));
  expect(redactor.redact(log).equals(log)).toBe(true);
  expect(redactor.redactJson(log).equals(log)).toBe(true);
});

test.each(['base64', 'base64url'])(
  'nor in %s, at any alignment, and then in a URL in JSON',
  (encoding) => {
    for (const [index, secret] of secretsOf(29, 90).entries()) {
      const before = 'user:'.slice(index % 5);
      const letters = Buffer.from(`${before}${secret}!`).toString(encoding);
      const [line] = through(['encodeURIComponent', 'JSON.stringify'], [letters]);
      const left = decodeURIComponent(JSON.parse(new Redactor([secret]).redact(line)).text).split(
        '***',
      );
      // What is left has the neighbours, and a few bits of the secret's first and last bytes.
      expect(left).toHaveLength(2);
      expect(left[0]).toHaveLength(Math.ceil((before.length * 4) / 3));
      expect(left[1].replaceAll('=', '').length).toBeLessThanOrEqual(3);
    }
  },
);

test.each(NAMES)('no line of a private key is left by %s, with or without a prefix', (name) => {
  const random = new Random(30);
  const letters = Buffer.from(Array.from({ length: 192 }, () => random.below(256))).toString(
    'base64',
  );
  const key = `-----BEGIN PRIVATE KEY-----\n${letters.replace(/.{64}/g, '$&\n')}-----END PRIVATE KEY-----\n`;
  const redactor = new Redactor([key]);
  for (const output of through([name], [key, key.replace(/^/gm, 'web-1 | ')])) {
    const masked = redactor.redact(output);
    expect(key.match(/[A-Za-z\d]{8}/g).filter((part) => masked.includes(part))).toEqual([]);
    expect(masked).toContain('***');
  }
});
