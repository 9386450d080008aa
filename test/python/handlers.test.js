import { encode, IndexError, register_error, UnicodeEncodeError } from 'icu-strings/python';
import { expect, test } from 'vitest';
import { freshCopy } from '../support/fresh-copy.js';

function encodeWith(text, encoding, handler) {
  register_error('custom', handler);
  return Buffer.from(encode(text, encoding, 'custom')).toString('latin1');
}

test.each([
  ['a😀é\x80b', 'ascii', 'ascii', 1, 4, 'ordinal not in range(128)'],
  ['😀\udc00\udc00', 'utf-8', 'utf-8', 1, 3, 'surrogates not allowed'],
  ['😀\udc00\udc00', 'utf-16', 'utf-16', 1, 2, 'surrogates not allowed'],
  ['€ЖЖ', 'cp1252', 'charmap', 1, 3, 'character maps to <undefined>'],
  ['人😀😀', 'gbk', 'gbk', 1, 2, 'illegal multibyte sequence'],
])(
  'the error for %j in %s counts in code points',
  (object, codec, encoding, start, end, reason) => {
    expect(() => encode(object, codec)).toThrow(
      expect.objectContaining({ name: 'UnicodeEncodeError', object, encoding, start, end, reason }),
    );
  },
);

test('a handler gives text or bytes, and the index to go on from', () => {
  expect(encodeWith('😀😀a', 'ascii', ({ start }) => [`<${start}>`, start + 1])).toBe('<0><1>a');
  expect(encodeWith('😀ab', 'ascii', () => [Uint8Array.of(0xff), -1])).toBe('\xffb');
  expect(encodeWith('\ud800', 'utf-16-be', ({ end }) => ['?', end])).toBe('\0?');
});

test.each([
  ['text that cannot be encoded', 'ascii', ['é', 1], UnicodeEncodeError],
  ['half a code unit', 'utf-16', [Uint8Array.of(1), 1], UnicodeEncodeError],
  ['an index past the end', 'ascii', ['', 2], IndexError],
  ['no index', 'ascii', ['?'], TypeError],
  ['a number', 'ascii', [63, 1], TypeError],
  ['nothing', 'ascii', undefined, TypeError],
])('a handler may not give %s', (_, encoding, result, kind) => {
  expect(() => encodeWith('\ud800', encoding, () => result)).toThrow(kind);
});

test('a handler may itself encode', () => {
  const asUtf8 = ({ object, start, end }) => [encode([...object].slice(start, end).join('')), end];
  expect(encodeWith('aéb😀c', 'ascii', asUtf8)).toBe(Buffer.from('aéb😀c').toString('latin1'));
});

test('a handler with the name of a built-in one takes its place', () => {
  const python = freshCopy('icu-strings/python');
  python.register_error('replace', ({ end }) => ['*', end]);
  expect([...python.encode('é', 'ascii', 'replace')]).toEqual([0x2a]);
});

test('register_error checks its arguments', () => {
  expect(() => register_error(1, () => ['', 0])).toThrow('name must be a string');
  expect(() => register_error('a', 'b')).toThrow('handler must be a function');
});

test('the result is a plain Uint8Array that shares its buffer with nothing', () => {
  for (const encoding of ['utf-8', 'utf-16', 'gbk']) {
    const bytes = encode('a人', encoding);
    expect(bytes.constructor).toBe(Uint8Array);
    expect(bytes.buffer.byteLength).toBe(bytes.length);
  }
});
