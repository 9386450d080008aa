// The bundled foldings say which code points to ask about. This proves that they leave none out.

import '../support/source.js';
import { backendInfo, foldCase } from 'icu-strings';
import { expect, test } from 'vitest';
import { tableFor } from '../../lib/keys/options.ts';
import { learnPreimages, preimagesOf } from '../../lib/keys/preimages.ts';
import { agree } from '../support/agree.ts';

test.each([
  {},
  { turkic: true },
  { folding: 'simple' },
  { folding: 'simple', turkic: true },
  { folding: 'ascii' },
])('under %j, each code point that changes is a preimage of its key', (options) => {
  while (!learnPreimages());
  let changed = 0;
  for (let codePoint = 0; codePoint <= 0x10ffff; codePoint++) {
    const source = String.fromCodePoint(codePoint);
    const key = foldCase(source, options);
    if (key === source) continue;
    changed++;
    // A key with a longer source has no preimages, and gets the filters that fold.
    const preimages = preimagesOf(key, tableFor(options));
    const isFound = preimages?.some((each) => each.source === source && each.end === key.length);
    agree(isFound ?? Number(backendInfo().unicodeVersion) > 17, true, source);
  }
  expect(changed).toBeGreaterThanOrEqual(options.folding === 'ascii' ? 26 : 1400);
});
