// Terms that are escaped at random, between the least that must be masked and the most that may be.

import { Redactor } from 'icu-strings/redact';
import { describe, expect, test } from 'vitest';
import { referenceRedactor } from '../reference/redact.ts';
import { referenceReplaced } from '../reference/search.ts';
import { readableStretches } from '../reference/spellings.ts';
import { agree } from '../support/agree.ts';
import { escapedTextAndTerms } from '../support/escaping.ts';
import { Random } from '../support/random.ts';
import { expectWithin, written } from '../support/redaction.ts';
import { cutAtRandom, inUtf8 } from '../support/searches.ts';

describe.each([
  {},
  { wholeWord: true },
  { normalize: 'identifier' },
  { normalize: 'identifier', wholeWord: true },
])('with %j, every reading is masked, in every way of asking', (options) => {
  function expectLaw(random, text, terms, more) {
    const input = [text, terms, more];
    const stretches = [...new Redactor(terms, { ...options, ...more }).findAll(text)];
    expectWithin(referenceRedactor(terms, { ...options, ...more })(text), stretches, input);
    for (const mask of ['*', (found) => `[${found}]`]) {
      const redactor = new Redactor(terms, { ...options, ...more, mask });
      const masked = referenceReplaced(text, stretches, mask === '*' ? () => '*' : mask);
      agree([...redactor.findAll(Buffer.from(text))], inUtf8(text, stretches), input);
      for (const whole of [text, Buffer.from(text)]) {
        agree(String(redactor.redact(whole)), masked, input);
        agree(redactor.includes(whole), stretches.length > 0, input);
        const chunks = cutAtRandom(random, whole, random.pick([2, 10, 60]));
        agree(written(redactor, chunks), masked, [chunks, ...input]);
      }
    }
    return stretches.length;
  }

  test.each([false, true])('with phrases that are allowed: %s', (allows) => {
    const random = new Random(92);
    let found = 0;
    for (let round = 0; round < (allows ? 40 : 100); round++) {
      const [text, terms] = escapedTextAndTerms(random, 1 + random.below(6));
      const allow = allows ? [`${terms[0]}${random.pick([...'an .'])}`, terms[1] ?? ''] : [];
      found += expectLaw(random, text, terms, { allow });
    }
    expect(found).toBeGreaterThan(allows ? 10 : 50);
  });
});

test('nothing is masked that cannot be read as a term', () => {
  const random = new Random(95);
  let found = 0;
  for (let round = 0; round < 60; round++) {
    const [text, terms] = escapedTextAndTerms(random, 1 + random.below(4));
    const stretches = [...new Redactor(terms, { normalize: 'identifier' }).findAll(text)];
    expectWithin(stretches, readableStretches(text, terms), [text, terms]);
    found += stretches.length;
  }
  expect(found).toBeGreaterThan(30);
});
