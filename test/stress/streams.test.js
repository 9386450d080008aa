import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';
import { SMALL_YOUNG_GENERATION } from './memory.js';

// STREAM_MEGABYTES=5000 takes the offsets past 2^32, and some minutes.
const MEGABYTES = Number(process.env.STREAM_MEGABYTES ?? 200);

test.each([
  ['bytes', "'STRASSE'", 'icu'],
  ['bytes', "['STRASSE', 'ΟΔΟΣ']", 'js'],
  ['strings', "'STRASSE'", 'icu'],
])(
  `${MEGABYTES} MB of %s with %s on %s pass both methods in flat memory`,
  (kind, needle, backend) => {
    const { length, count, found, written, rise } = evaluate(
      `import { CaselessSearcher } from 'icu-strings';
    import { megabytes } from './test/stress/memory.js';
    // Every match lies across two chunks.
    const text = 'ße ' + 'one line of a log, ещё\\n'.repeat(2400) + 'Stra';
    const chunk = '${kind}' === 'bytes' ? Buffer.from(text) : text;
    const count = Math.ceil((${MEGABYTES} * 2 ** 20) / chunk.length);
    const sizes = [];
    function* chunks() {
      for (let index = 0; index < count; index++) {
        if (index % 500 === 499) gc(), sizes.push(megabytes('VmRSS'));
        yield chunk;
      }
    }
    const searcher = new CaselessSearcher(${needle});
    const found = { count: 0, misplaced: 0 };
    for await (const { start } of searcher.findAllInStream(chunks())) {
      if (start !== ++found.count * chunk.length - 4) found.misplaced++;
    }
    let written = 0;
    const lengthened = (matched, { end }) => matched + (end % chunk.length < 4 ? '!' : '');
    for await (const part of searcher.replaceAllInStream(chunks(), lengthened)) written += part.length;
    // Each method is held against its own start, once the allocator has settled.
    const halves = [sizes.slice(1, sizes.length / 2), sizes.slice(sizes.length / 2 + 1)];
    const rise = Math.max(...halves.map((half) => half.at(-1) - half[0]));
    console.log(JSON.stringify({ length: chunk.length, count, found, written, rise }));`,
      { env: { ICU_STRINGS_BACKEND: backend }, flags: ['--expose-gc', SMALL_YOUNG_GENERATION] },
    );
    expect(found).toEqual({ count: count - 1, misplaced: 0 });
    expect(written).toBe(count * length + count - 1);
    expect(rise).toBeLessThan(40);
  },
  3_600_000,
);
