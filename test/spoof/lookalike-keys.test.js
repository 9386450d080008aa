import { areLookalikes, lookalikeKeys, skeleton } from 'icu-strings/spoof';
import { describe, expect, test } from 'vitest';
import { identifierKey, referenceKeys } from '../reference/lookalike-keys.ts';
import { agree } from '../support/agree.ts';
import { longNames, mixedNames, SURROGATES } from '../support/names.ts';
import { PINNED_KEYS } from '../support/pinned-keys.ts';

const names = mixedNames(1, 5000, SURROGATES);

test.each(PINNED_KEYS)('the stored keys of %j have not changed', (name, ...keys) => {
  expect(lookalikeKeys(name)).toEqual(keys);
});

test('the keys follow their definition, on short text and long', () => {
  const texts = [...names, ...longNames(2, 50)];
  const expected = referenceKeys(texts, (each) => each.map((text) => skeleton(text)));
  for (const [index, text] of texts.entries()) agree(lookalikeKeys(text), expected[index], text);
});

test('long names are lookalikes when their keys are equal, wherever they are cut', () => {
  const name = names.slice(0, 200).join('');
  const others = [skeleton(name), name.normalize('NFKD'), name + '\u200b'.repeat(300)].flatMap(
    (other) => [other, `${other}a`, `a${other}`, other.slice(0, 500), other + other],
  );
  const keys = lookalikeKeys(name);
  const verdicts = others.map((other) => {
    const shares = lookalikeKeys(other).some((key, column) => key === keys[column]);
    agree([areLookalikes(name, other), areLookalikes(other, name)], [shares, shares], other);
    return shares;
  });
  expect(new Set(verdicts)).toEqual(new Set([true, false]));
});

/** Asserts that the names with the same `classOf` share a key, and counts the pairs that differed. */
function countSharing(column, classOf, texts) {
  const firstOfClass = new Map();
  let pairs = 0;
  for (const text of texts) {
    const other = firstOfClass.get(classOf(text)) ?? text;
    firstOfClass.set(classOf(text), other);
    if (other === text) continue;
    agree(lookalikeKeys(text)[column], lookalikeKeys(other)[column], [text, other]);
    agree(areLookalikes(text, other), true, [text, other]);
    pairs++;
  }
  return pairs;
}

describe('the laws', () => {
  const spellings = names.flatMap((name) => [
    name,
    name.toUpperCase(),
    name.normalize('NFKC'),
    identifierKey(name),
    skeleton(name),
  ]);

  test('names that are equal as identifiers share the first key', () => {
    expect(countSharing(0, identifierKey, spellings)).toBeGreaterThan(5000);
  });

  test('names with one skeleton share the second key', () => {
    expect(countSharing(1, skeleton, spellings)).toBeGreaterThan(5000);
  });

  test('the first key is settled', () => {
    for (const name of names) {
      const [first] = lookalikeKeys(name);
      agree(lookalikeKeys(first)[0], first, name);
    }
  });
});

test.each([
  ['admin', 'ADMIN', true],
  ['admin', 'adrnin', true],
  ['admin', 'ADMlN', true],
  ['PayPal', 'PayPaI', true],
  ['paypal', 'PAYPAI', true],
  ['BOB', '\u0412\u041e\u0412', true],
  ['\u0432\u043e\u0432', '\u0412\u041e\u0412', true],
  ['mail', 'mall', true],
  ['BOB', '\u0432\u043e\u0432', false],
  ['BOBA', '\u0432\u043e\u0432\u0430', false],
  ['Jose', 'José', false],
  ['admin', 'admin ', false],
  ['alice', 'bob', false],
])('areLookalikes(%j, %j) is %s', (a, b, expected) => {
  expect([areLookalikes(a, b), areLookalikes(b, a)]).toEqual([expected, expected]);
});
