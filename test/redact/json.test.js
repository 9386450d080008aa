import { Redactor } from 'icu-strings/redact';
import { expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { escapedTextAndTerms } from '../support/escaping.ts';
import { Random } from '../support/random.ts';

const { raw } = String;

function expectJson(redactor, json, expected) {
  expect(redactor.redactJson(json)).toBe(expected);
  expect(redactor.redactJson(Buffer.from(json))).toStrictEqual(Buffer.from(expected));
}

test.each([
  ['Nash', raw`{"m":"sh:\nash"}`, raw`{"m":"sh:\nash"}`],
  ['Nash', raw`{"m":"é CORP\\nash \u00e9"}`, raw`{"m":"é CORP\\*** \u00e9"}`],
  [
    '4821',
    '{"time":1734821000,"pin":4821,"id":"x4821"}',
    '{"time":1734821000,"pin":"***","id":"x***"}',
  ],
  ['11', '[111, 11.0, -11, 1e11, 11]', '[111, 11.0, -11, 1e11, "***"]'],
  ['true', '[true,"true"]', '[true,"***"]'],
  ['a","b', '["a","b"]', '["a","b"]'],
  ['a@b', raw`"a\u0025252540b"`, '"***"'],
  ['ann', '\ufeff{\n  "ann" : [ "ANN" ]\n}\n', '\ufeff{\n  "***" : [ "***" ]\n}\n'],
  [
    'Ann Lee',
    '{"a":"Ann Lee"}\r\nto Ann\nLee "\n\n["Ann\\nLee"]',
    '{"a":"***"}\r\nto *** "\n\n["***"]',
  ],
  ['Nash', raw`{"m":"sh:\nash"`, raw`{"m":"sh:\***"`],
  ['ann', '', ''],
])('%j in %j gives %j', (term, json, expected) => {
  expectJson(new Redactor([term]), json, expected);
});

test('keys that would become one are told apart by a number that is no term', () => {
  expectJson(
    new Redactor(['ann', 'bob', '3']),
    '{"ann":{"bob":1},"bob":2,"ann":0,"***2":0}',
    '{"***":{"***":1},"***4":2,"***":0,"***2":0}',
  );
});

test('a mask gets the text without the escapes of JSON, and is escaped itself', () => {
  const redactor = new Redactor(['a"b', '7'], { mask: (found) => `<${found}\n>` });
  expectJson(redactor, raw`["a\u0022b",7]`, raw`["<a\"b\n>","<7\n>"]`);
});

test("under literal, JSON's own escapes are still undone", () => {
  const redactor = new Redactor(['a"b'], { literal: true });
  expectJson(redactor, raw`["a\"b","a%22b"]`, '["***","a%22b"]');
});

test("under 'skip', bad bytes are copied", () => {
  const redactor = new Redactor(['ann'], { malformed: 'skip' });
  const json = Buffer.from('["\xe9\xc3\xa9ann\xff"]', 'latin1');
  expect(redactor.redactJson(json).toString('latin1')).toBe('["\xe9\xc3\xa9***\xff"]');
});

test('a term that starts with a mark is found at the start of a string', () => {
  expectJson(new Redactor(['\u0301ab'], { normalize: 'identifier' }), '"\u0301ab"', '"***"');
});

test('nesting has no limit', () => {
  const nested = (value) => `${'[{"a":'.repeat(50_000)}${value}${'}]'.repeat(50_000)}`;
  expect(new Redactor(['ann']).redactJson(nested('"ann"')) === nested('"***"')).toBe(true);
});

/** A value with each object as its entries, so that their number and order show. */
function shapeOf(value, leaf) {
  if (typeof value !== 'object' || value === null) return leaf(value);
  if (Array.isArray(value)) return value.map((item) => shapeOf(item, leaf));
  return { members: Object.values(value).map((member) => shapeOf(member, leaf)) };
}

const keysOf = (value) =>
  typeof value === 'object' && value !== null
    ? [...(Array.isArray(value) ? [] : Object.keys(value)), ...Object.values(value).flatMap(keysOf)]
    : [];

test('any JSON keeps its shape, and each of its strings is what redact makes of it', () => {
  const random = new Random(93);
  let changed = 0;
  for (let round = 0; round < 300; round++) {
    const [text, terms] = escapedTextAndTerms(random, 8);
    const part = () => random.pick([text.slice(random.below(text.length)), random.pick(terms)]);
    const many = (make) => Array.from({ length: random.below(4) }, make);
    const newValue = (depth) =>
      random.pick([
        ...[part, () => random.pick([41, 4141, 4.1, null, true])],
        ...(depth === 0 ? [] : [() => many(() => newValue(depth - 1))]),
        ...(depth === 0
          ? []
          : [() => Object.fromEntries(many(() => [`☐${part()}`, newValue(depth - 1)]))]),
      ])();
    const values = many(() => newValue(3));
    const inAscii = (json) =>
      json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
    const lines = values.map((value) => random.pick([inAscii, String])(JSON.stringify(value)));

    const mask = random.pick(['☒', '"\\\n', '']);
    const redactor = new Redactor([...terms, '41'], { mask, wholeWord: round % 3 === 0 });
    const isTerm = (number) => [...terms, '41'].some((term) => term.trim() === String(number));
    const masked = (leaf) => {
      if (typeof leaf === 'string') return redactor.redact(leaf);
      return typeof leaf === 'number' && isTerm(leaf) ? mask : leaf;
    };
    const output = redactor.redactJson(lines.join('\n'));
    agree(String(redactor.redactJson(Buffer.from(lines.join('\n')))), output, [lines, terms]);
    for (const [index, value] of values.entries()) {
      const line = output.split('\n')[index];
      agree(
        shapeOf(JSON.parse(line), (leaf) => leaf),
        shapeOf(value, masked),
        [lines, terms],
      );
      const wanted = keysOf(value).map((key) => redactor.redact(key));
      const numbered = keysOf(JSON.parse(line)).map((key, at) => key.replace(wanted[at], ''));
      agree(
        numbered.filter((rest) => !/^\d*$/.test(rest)),
        [],
        [lines, terms],
      );
      if (line !== lines[index]) changed++;
    }
  }
  expect(changed).toBeGreaterThan(100);
});

test('each number of an array that spells a part of a term becomes the mask', () => {
  const redactor = new Redactor(['secret-42', '1,2']);
  const value = { data: Buffer.from('<secret-42>'), other: [1, 2, 115, 101] };
  const masked = { type: 'Buffer', data: [60, ...Array(9).fill('***'), 62] };
  for (const indent of [0, 2]) {
    const [json, expected] = [value, { ...value, data: masked }].map((one) =>
      JSON.stringify(one, undefined, indent),
    );
    expectJson(redactor, json, expected);
  }
});
