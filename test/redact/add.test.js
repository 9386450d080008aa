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

test('a deleted term stops counting in all its forms, in a writer that is open too', () => {
  const token = 'Zq8vK2mX7pLw4RtY9bNc3HdF';
  const redactor = new Redactor([token, 'hunter2']);
  const writer = redactor.writer();
  const text = `${token} ${token.slice(0, 17)} ${Buffer.from(token).toString('hex')} hunter2\n`;
  expect(writer.write(text)).toBe('*** *** *** ***\n');
  expect([token.toLowerCase(), token, token].map((term) => redactor.delete(term))).toEqual([
    false,
    true,
    false,
  ]);
  expect(writer.write(text)).toBe(text.replace('hunter2', '***'));
  expectEverywhere(redactor, text, text.replace('hunter2', '***'));
});

test('a term that is listed adds nothing, so one delete takes it off', () => {
  const redactor = new Redactor(['ann', 'ann', 'ANN']);
  redactor.add('ann', { term: 'ann' });
  expect([redactor.delete('ann'), redactor.delete('ann'), redactor.redact('ann')]).toEqual([
    true,
    false,
    '***',
  ]);
  expect([redactor.delete('ANN'), redactor.redact('ann')]).toEqual([true, 'ann']);
});

test.each([{}, { literal: true }])(
  "with %j, a term's own wholeWord beats the option",
  (options) => {
    const terms = [{ term: 'Ann', wholeWord: true }, { term: 'pin', wholeWord: false }, 'cat'];
    const text = 'Anna Ann spin cats';
    expectEverywhere(new Redactor(terms, options), text, 'Anna *** s*** ***s');
    expectEverywhere(
      new Redactor(terms, { ...options, wholeWord: true }),
      text,
      'Anna *** s*** cats',
    );
  },
);

test('a term that is listed both ways is masked inside words too', () => {
  const both = ['Ann', { term: 'Ann', wholeWord: true }];
  for (const terms of [both, both.toReversed()])
    expect(new Redactor(terms).redact('Anna')).toBe('***a');
});

test.each([{}, { literal: true }])(
  'with %j, tokens that are much alike come and go as in a new list',
  (options) => {
    const random = new Random(96);
    const letters = (count) => random.text([...'bcdfgHJKLM0123456789'], count);
    const [head, tail] = [letters(24), letters(20)];
    const newToken = () =>
      random.pick([head, '']) + letters(2 + random.below(18)) + random.pick([tail, '']);
    const terms = new Set(Array.from({ length: 150 }, newToken));
    const changed = new Redactor(terms, options);
    for (let round = 0; round < 30; round++) {
      const gone = Array.from({ length: 6 }, () => random.pick([...terms]));
      for (const term of gone) agree(changed.delete(term), terms.delete(term), term);
      const added = newToken();
      changed.add(added);
      terms.add(added);
      const parts = [...gone, added, random.pick([...terms])].flatMap((term) => {
        const piece = term.slice(random.below(10), -random.below(10) || undefined);
        return [term, piece, btoa(piece)];
      });
      const text = parts.join(' ');
      const expected = new Redactor(terms, options).redact(text);
      expect(expected).not.toBe(text);
      agree(changed.redact(text), expected, text);
    }
  },
);
