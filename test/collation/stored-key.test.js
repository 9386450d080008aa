import { createHash } from 'node:crypto';
import { collation } from 'icu-strings/collation';
import { expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { seededTexts } from './samples.ts';
import { DIGEST_OF_KEYS, STORED_KEYS } from './stored-keys.ts';

const { key, compare } = collation('utf8mb4_0900_ai_ci');

test('the keys are those that were first released', () => {
  expect(STORED_KEYS.map(([text]) => [text, key(text)])).toEqual(STORED_KEYS);
});

test("each code point's key is as released, well formed, and free of NULs", () => {
  const keys = [];
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    keys.push(key(String.fromCodePoint(codePoint)));
  }
  expect(createHash('sha256').update(keys.join('\0')).digest('hex')).toBe(DIGEST_OF_KEYS);
  // With no surrogate at all, `<` and UTF-8 have one order.
  expect(/[\0\ud800-\udfff]/.test(keys.join(''))).toBe(false);
});

test("a text's key is those of its code points, and sorts as the text does", () => {
  const texts = seededTexts(4, 3000);
  for (const [at, a] of texts.entries()) {
    const b = texts[(at + 1) % texts.length];
    agree(key(a), Array.from(a, key).join(''), a);
    agree(Buffer.compare(Buffer.from(key(a)), Buffer.from(key(b))), compare(a, b), [a, b]);
    agree(key(a) < key(b), compare(a, b) < 0, [a, b]);
  }
});
