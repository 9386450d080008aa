// The paths that only long texts and needles take, against a plain search of code points.

import { count, find, len, rfind, rsplit, split, strip } from 'icu-strings/python';
import { expect, test } from 'vitest';
import { agree } from '../support/agree.ts';
import { Random } from '../support/random.ts';

/** The index of every occurrence, overlapping ones too, that lies within `start` and `end`. */
function occurrences(text, sub, start = 0, end = Infinity) {
  const [points, wanted] = [[...text], [...sub]];
  const found = [];
  for (let at = start; at + wanted.length <= Math.min(end, points.length); at++) {
    if (wanted.every((point, index) => points[at + index] === point)) found.push(at);
  }
  return found;
}

test.each(['a', 'я'])('a pair is counted once wherever it lies among %s', (filler) => {
  for (const length of [20, 45, 80, 300, 600, 2100]) {
    for (let at = 0; at <= length; at++) {
      for (const middle of ['😀', '\ud83d', '\ude00😀']) {
        const text = `${filler.repeat(at)}${middle}x${filler.repeat(length - at)}`;
        const x = at + [...middle].length;
        const answers = [find(text, 'x', x), find(text, 'x', x + 1), rfind(text, 'x'), len(text)];
        agree(answers, [x, -1, x, x + 1 + length - at], [length, at, middle]);
      }
    }
  }
});

test('long needles in repetitive text', () => {
  const random = new Random(1);
  for (let round = 0; round < 150; round++) {
    const period = random.text(['a', 'b', '😀', '\ud83d', '\ude00'], 1 + random.below(3));
    const text = random.text([period.repeat(140), period.repeat(7), 'a', '😀'], 12);
    const from = random.below(text.length);
    const sub = text.slice(from, from + 1 + random.below(random.pick([40, 500])));
    const [start, end] = [random.below(300), random.below(3000)];

    const within = occurrences(text, sub, start, end);
    agree(find(text, sub, start, end), within[0] ?? -1, [text, sub, start, end]);
    agree(rfind(text, sub, start, end), within.at(-1) ?? -1, [text, sub, start, end]);

    const apart = [];
    const { length } = [...sub];
    for (const at of occurrences(text, sub)) {
      if (apart.length === 0 || at >= apart.at(-1) + length) apart.push(at);
    }
    agree(count(text, sub), apart.length, [text, sub]);
    for (const pieces of [split(text, sub), rsplit(text, sub)]) {
      agree([pieces.length, pieces.join(sub)], [apart.length + 1, text], [text, sub]);
    }
  }
});

test('walking two long texts by turns keeps their positions apart', () => {
  const random = new Random(2);
  const texts = [0, 1].map(() => random.text(['a', 'b', '😀', 'я'.repeat(40)], 600));
  const found = [[], []];
  for (let turn = 0; turn < 200; turn++) {
    for (let step = 0; step < 3; step++) {
      const list = found[turn % 2];
      const at = find(texts[turn % 2], 'a', (list.at(-1) ?? -1) + 1);
      if (at >= 0) list.push(at);
    }
  }
  expect(found).toEqual(texts.map((text) => occurrences(text, 'a')));
});

test('strip takes many characters', () => {
  expect(strip('😀b\ud83da😁😀', `${'b'.repeat(100)}😀`)).toBe('\ud83da😁');
});
