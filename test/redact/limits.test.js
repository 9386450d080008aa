import { Redactor } from 'icu-strings/redact';
import { expect, test } from 'vitest';
import { Random } from '../support/random.ts';
import { written } from '../support/redaction.ts';
import { cutAtRandom, untilError } from '../support/searches.ts';

test.each(['*', () => '*'])('with the mask %s, held text stays back at the limit', async (mask) => {
  const secrets = new Redactor(['hunter2', 'abab'], { mask });
  const chunks = ['x hunter', ...Array(20).fill('\u200b'.repeat(65_536)), '2'];
  expect(await untilError(secrets.redactStream(chunks))).toEqual([
    'x ',
    expect.stringMatching(/^a stream may hold back at most/),
  ]);
});

test('an endless run of overlapping occurrences has a limit only if a function must see it', async () => {
  const chunks = ['x ', ...Array(20).fill('ab'.repeat(32_768)), ' y'];
  expect(await untilError(new Redactor(['abab']).redactStream(chunks))).toEqual(['x *** y']);
  expect(
    await untilError(new Redactor(['abab'], { mask: () => '*' }).redactStream(chunks)),
  ).toEqual(['x ', expect.stringMatching(/at most 1048576 code units, .* offset 2 /)]);
});

test.each([' ', '\n', '\u200b', '%20', '\x1b[0m'])(
  'a line comes out at once after a long hold of %j, written a unit at a time',
  (filler) => {
    for (const kind of [String, Buffer.from]) {
      const writer = new Redactor(['José García']).writer();
      const hold = `jose ${filler.repeat(3000)}`;
      const early = [...hold].map((unit) => String(writer.write(kind(unit)))).join('');
      const late = [...'is here\n'].map((unit) => String(writer.write(kind(unit)))).join('');
      expect([early, late === `${hold}is here\n`]).toEqual(['', true]);
    }
  },
);

test.each([
  ['\u0301', {}],
  ['\u200b', {}],
  ['\u0301', { literal: true }],
  ['\u0301\u00ad', { wholeWord: true }],
])(
  "under 'identifier', a run of %j that cannot be judged is masked, with %j",
  (filler, options) => {
    const redactor = new Redactor(['hunter2'], { ...options, normalize: 'identifier' });
    const [longest, overlong] = [1000, 1002].map((count) => filler.repeat(count / filler.length));
    const text = `a${longest} hunter2 b${overlong} hunter2`;
    const expected = `a${longest} *** b*** ***`;
    expect(redactor.redact(text)).toBe(expected);
    expect(redactor.redactJson(JSON.stringify(text))).toBe(JSON.stringify(expected));
    for (const whole of [text, Buffer.from(text)]) {
      expect(written(redactor, cutAtRandom(new Random(97), whole, 300))).toBe(expected);
    }
  },
);

test.each(['\u200b', '\x1b[0m'])(
  "under 'identifier', a term is found across 1,001 of %j",
  (filler) => {
    const redactor = new Redactor(['hunter2'], { normalize: 'identifier' });
    expect(redactor.redact(`<hun${filler.repeat(1001)}ter2>`)).toBe('<***>');
  },
);

test('text that can be read as the start of too many terms at once is masked', () => {
  const random = new Random(98);
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const redactor = new Redactor(Array.from({ length: 3000 }, () => `${random.text(letters, 7)}0`));
  const tangle = Array.from({ length: 400 }, () => `\x1b${random.pick(letters)}`).join('');
  expect(redactor.redact(`${tangle}% is over`)).toMatch(/\*\*\*.*% is over$/s);
});
