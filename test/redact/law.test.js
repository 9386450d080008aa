import { Redactor } from 'icu-strings/redact';
import { describe, expect, test } from 'vitest';
import { referenceKey } from '../reference/keys.ts';
import { referenceRedactor } from '../reference/redact.ts';
import { referenceReplaced } from '../reference/search.ts';
import { agree } from '../support/agree.ts';
import { Random } from '../support/random.ts';
import { expectEverywhere, expectWithin, joined, written } from '../support/redaction.ts';
import {
  collect,
  cutAtRandom,
  cuttings,
  fewGroups,
  inUtf8,
  textAndNeedles,
} from '../support/searches.ts';

const bracket = (found) => `[${found}]`;

test.each([
  [['redfox7', '7-blue-heron'], 'redfox7-blue-heron', '***'],
  [['Ann Lee', 'Lee Child'], 'Ann Lee Child', '***'],
  [['abab'], 'ababab abababab', '*** ***'],
  [['ab'], 'abab', '******'],
  [['ss'], 'ßs', '***'],
  [['b', 'd', 'abcde'], 'abcde b', '*** ***'],
  [['hunter2'], 'hunter2\u0301 hunter2\ufe0f hun\u200bter2', '*** *** ***'],
  [['José García'], 'jose\u00a0GARCIA, JOSÉ  García, Jose\r\ngarcia', '***, ***, ***'],
  [[' Ann\t', ' ', '', '\u00ad'], 'Please call Ann now', 'Please call *** now'],
  [[], 'nothing', 'nothing'],
])('%j in %j gives %j', (terms, text, expected) => {
  expectEverywhere(new Redactor(terms), text, expected);
});

test.each([
  ['ann_lee ann42 user%20Ann', '***_lee ***42 user%20***'],
  ['\x1b[32mAnn\x1b[0m \x1b[01;31m\x1b[KAnn', '\x1b[32m***\x1b[0m \x1b[01;31m\x1b[K***'],
  [String.raw`"one\nAnn\tAnn\rAnn \u001b[1mAnn"`, String.raw`"one\n***\t***\r*** \u001b[1m***"`],
  ['id1234 1234x', 'id*** ***x'],
  ['_scam_ scam\u3164 \u3164scam', '_***_ ***\u3164 \u3164***'],
  ['x\u200bAnn\0a 用Ann写 Ann\u02bcs', 'x\u200b***\0a 用***写 ***\u02bcs'],
  [
    'Anna 912345 Ann\u00ada x\u0301Ann [32mAnn \\xAnn',
    'Anna 912345 Ann\u00ada x\u0301Ann [32mAnn \\xAnn',
  ],
])('as whole words, %j gives %j', (text, expected) => {
  expectEverywhere(new Redactor(['Ann', '1234', 'scam'], { wholeWord: true }), text, expected);
});

const ESCAPES = [
  ['\\n', '\\', 'n', '\x1b[1m', '\x1b[', '1'],
  ['a', 'A', '\u3164'],
];

const hasEscape = (text) => text.includes('\\') || text.includes('\x1b');
const mayBeName = (term) =>
  /^\p{L}.*[-_.' ]/su.test(referenceKey(term, { normalize: 'search' }).trim());

describe.each([{ wholeWord: false }, { wholeWord: true }, { wholeWord: true, literal: true }])(
  'with %j, the law holds',
  (options) => {
    function caseOf(random, count) {
      const groups = [
        ...fewGroups(random, { normalize: 'search' }),
        ...ESCAPES.slice(random.below(4)),
      ];
      const [text, terms] = textAndNeedles(random, groups, count);
      // A literal list is searched in another way once it has changed.
      const redactors = [
        new Redactor(terms, { mask: '*', ...options }),
        new Redactor([], { mask: bracket, ...options }),
      ];
      redactors[1].add(...terms);
      return { text, terms, redactors };
    }

    /** Each kind of text that `text` can be, with its stretches, and what each mask makes of it. */
    function* formsOf(text, terms, redactors) {
      const least = referenceRedactor(terms, options)(text);
      // Escapes and names can be read in more ways than the reference has.
      const mayHaveMore =
        !options.literal && ([text, ...terms].some(hasEscape) || terms.some(mayBeName));
      const stretches = mayHaveMore ? [...redactors[0].findAll(text)] : least;
      expectWithin(least, stretches, [text, terms]);
      const kinds = [[text, stretches]];
      if (text.isWellFormed()) kinds.push([Buffer.from(text), inUtf8(text, stretches)]);
      for (const [whole, expected] of kinds) {
        for (const [index, mask] of [() => '*', bracket].entries()) {
          yield [redactors[index], whole, expected, referenceReplaced(text, stretches, mask)];
        }
      }
    }

    test('on strings and bytes, wherever they are cut', () => {
      const random = new Random(90);
      let found = 0;
      for (let round = 0; round < 500; round++) {
        const { text, terms, redactors } = caseOf(random, 10);
        for (const [redactor, whole, stretches, masked] of formsOf(text, terms, redactors)) {
          agree([...redactor.findAll(whole)], stretches, [text, terms]);
          agree(redactor.includes(whole), stretches.length > 0, [text, terms]);
          agree(String(redactor.redact(whole)), masked, [text, terms]);
          for (const chunks of cuttings(whole))
            agree(written(redactor, chunks), masked, [chunks, terms]);
          found += stretches.length;
        }
      }
      expect(found).toBeGreaterThan(800);
    });

    test('on text that is long enough for the kernels', async () => {
      const random = new Random(91);
      let found = 0;
      for (let round = 0; round < 100; round++) {
        const { text: core, terms, redactors } = caseOf(random, 12);
        const gap = () => random.pick(['#', 'ж', 'q']).repeat(random.below(120));
        const text = [gap(), gap(), gap(), gap()].join(core + random.pick(['', core]));
        for (const [redactor, whole, stretches, masked] of formsOf(text, terms, redactors)) {
          agree([...redactor.findAll(whole)], stretches, [text, terms]);
          agree(String(redactor.redact(whole)), masked, [text, terms]);
          const chunks = cutAtRandom(random, whole, 300);
          agree(joined(await collect(redactor.redactStream(chunks))), masked, [chunks, terms]);
          found += stretches.length;
        }
      }
      expect(found).toBeGreaterThan(800);
    });
  },
);
