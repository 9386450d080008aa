import { Redactor } from 'icu-strings/redact';
import { expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { escapedAtRandom } from '../support/escaping.ts';
import { Random } from '../support/random.ts';
import { expectEverywhere, written } from '../support/redaction.ts';
import { cutAtRandom } from '../support/searches.ts';

test('a term counts from the next call on, in all its forms', () => {
  const redactor = new Redactor([]);
  const text = `it''s+a+secret ${btoa("it's a secret!!")}`;
  expect(redactor.redact(text)).toBe(text);
  redactor.add("it's a secret");
  expectEverywhere(redactor, text, '*** ***CEh');
});

test('and from the next chunk on, in a writer and a stream that are open', async () => {
  const redactor = new Redactor(['hunter2']);
  const writer = redactor.writer();
  const stream = redactor.redactStream(['a token\nhun', 'ter2 t%6Fken\n']);
  expect([writer.write('a token\nhun'), (await stream.next()).value]).toEqual([
    'a token\n',
    'a token\n',
  ]);
  redactor.add('token');
  expect([writer.write('ter2 t%6Fken\n'), (await stream.next()).value]).toEqual([
    '*** ***\n',
    '*** ***\n',
  ]);
});

test('if one term is refused, none is added', () => {
  const redactor = new Redactor([], { normalize: 'identifier' });
  expect(() => redactor.add('ann', undefined)).toThrow(TypeError);
  expect(() => redactor.add('ann', 'b\ufffdb')).toThrow(RangeError);
  expect(() => redactor.add('ann', `b${'\u0301'.repeat(2000)}`)).toThrow(RangeError);
  redactor.add('cid');
  expect(redactor.redact('ann cid')).toBe('ann ***');
});

test.each([{}, { literal: true }, { wholeWord: true, mask: (found) => `[${found}]` }])(
  'with %j, a long list that has grown answers as a new one does',
  (options) => {
    const random = new Random(94);
    const newTerm = () => random.text([...'abcdef "%41'], 4 + random.below(12));
    const terms = Array.from({ length: 500 }, newTerm);
    const grown = new Redactor(terms, options);
    for (let round = 0; round < 25; round++) {
      const added = Array.from({ length: random.below(8) }, newTerm);
      grown.add(...added);
      terms.push(...added);
      const [early, late] = [random.pick(terms), terms.at(-1)];
      const text = [early, late + early, early.slice(0, 3) + late, newTerm()]
        .map((part) => escapedAtRandom(random, part))
        .concat(late)
        .join('|');
      const expected = new Redactor(terms, options).redact(text);
      expect(expected).not.toBe(text);
      agree(grown.redact(text), expected, text);
      agree(written(grown, cutAtRandom(random, Buffer.from(text), 9)), expected, text);
    }
  },
);
