import {
  ascii,
  center,
  expandtabs,
  format,
  join,
  ljust,
  replace,
  repr,
  rjust,
  translate,
  ValueError,
  zfill,
} from 'icu-strings/python';
import { expect, test } from 'vitest';

const LIMIT = 2 ** 24;

/** Each adds `count` characters to one. */
test.each([
  ['center', 'width', (count) => center('a', count + 1)],
  ['ljust', 'width', (count) => ljust('a', count + 1)],
  ['rjust', 'width', (count) => rjust('a', count + 1)],
  ['zfill', 'width', (count) => zfill('1', count + 1)],
  ['expandtabs', 'tabsize', (count) => expandtabs('\ta', count)],
  ['a string field', 'width', (count) => format('{:{}}', 'a', count + 1)],
  ['a number field', 'width', (count) => format('{:0{}}', 1, count + 1)],
])('%s pads up to the limit, and names %s past it', (_, cause, pad) => {
  expect(pad(LIMIT).length).toBe(LIMIT + 1);
  for (const count of [LIMIT + 1, 2 ** 31 - 1]) {
    expect(() => pad(count)).toThrow(new RegExp(`^${cause} is too large.* ${LIMIT}$`));
  }
});

test('a precision or a grouped width is refused only if it would be written', () => {
  expect(() => format('{:.2000000000f}', 0.5)).toThrow('precision is too large');
  expect(() => format('{:02000000000,}', 1)).toThrow('width is too large');
  expect(format('{:.2000000000g} {:.2000000000}', 0.5, 'a')).toBe('0.5 a');
});

test('an int has at most 4300 decimal digits', () => {
  expect(repr(10n ** 4300n - 1n)).toBe('9'.repeat(4300));
  expect(() => repr(10n ** 4300n)).toThrow(ValueError);
});

const million = 'a'.repeat(1e6);

test.each([
  ['replace', () => replace(million, 'a', million)],
  ['replace of the empty string', () => replace(million, '', million)],
  ['join', () => join(million, million)],
  ['translate', () => translate(million, { 97: million })],
  ['expandtabs', () => expandtabs('\t'.repeat(1e6), 1e6)],
  ['format', () => format('{0:16000000}'.repeat(1000), 'a')],
])('%s refuses a result that no string can hold', (_, call) => {
  expect(call).toThrow(RangeError);
});

test('a long replacement is fine if it is seldom used', () => {
  expect(replace(`${million}b`, 'b', million) === million + million).toBe(true);
});

test('nesting deeper than the stack is a RangeError', () => {
  const nested = Array.from({ length: 100_000 }).reduce((inner) => [inner], []);
  expect(() => repr(nested)).toThrow(RangeError);
});

/** `depth` collections, each of which holds the one before it twice. */
const doubled = (depth, first, wrap = (inner) => [inner, inner]) =>
  Array.from({ length: depth }).reduce(wrap, first);

const TOO_REPETITIVE = expect.objectContaining({
  name: 'RangeError',
  message: expect.stringContaining(`${2 ** 25} units`),
});

// A long innermost value reaches the limit in fewer steps.
const innermost = [10n ** 60n];

test.each([
  ['repr', repr],
  ['ascii', ascii],
  ['format', (value) => format('{}', value)],
])('%s refuses collections that double forty times', (_, print) => {
  expect(() => print(doubled(40, innermost))).toThrow(TOO_REPETITIVE);
});

test('so it does if they are dicts, and lead back to the outermost', () => {
  const outermost = [];
  outermost.push(doubled(40, [innermost, outermost], (inner) => ({ a: inner, b: inner })));
  expect(() => repr(outermost)).toThrow(TOO_REPETITIVE);
});

test('the limit counts each repeated unit once, and nothing that is printed for the first time', () => {
  const label = new (class {
    toString = () => 'x'.repeat(2 ** 20 - 4);
  })();
  const rows = (count) => Array(count).fill([[label]]);
  expect(repr(rows(33)).length).toBe(33 * (2 ** 20 + 2));
  expect(() => repr(rows(34))).toThrow(TOO_REPETITIVE);
  expect(repr(Array.from({ length: 40 }, () => [[label]])).length).toBe(40 * (2 ** 20 + 2));
});
