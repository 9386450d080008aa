// What a search may cost, in a process of its own. Nothing here reads the clock.

import { expect, test } from 'vitest';
import { evaluate } from '../support/child.ts';

// Giving the whole run to the definition takes over 60 MB.
test.each([' ', '\u00ad ', '\u0301\u200d'])(
  'five million units of %j take little memory',
  (blanks) => {
    const [end, kilobytes] = evaluate(`
    import { caselessFind } from 'icu-strings';
    const textOf = (length) => String(Buffer.from('red' + ${JSON.stringify(blanks)}.repeat(length / ${blanks.length}) + ' fox'));
    const find = (text) => caselessFind(text, ['hen', 'red fox'], { normalize: 'search' }).end;
    find(textOf(1000));
    const text = textOf(5e6);
    const before = process.resourceUsage().maxRSS;
    console.log(JSON.stringify([find(text), process.resourceUsage().maxRSS - before]));`);
    expect(end).toBe(5e6 + 7);
    expect(kilobytes).toBeLessThan(25_000);
  },
);

const { name } = evaluate(
  "console.log(JSON.stringify((await import('icu-strings')).backendInfo()))",
);

// All the cased pages come to 200,000 units.
test.runIf(name === 'icu').each([{}, { unicodeVersion: '99.0' }])(
  'no call has more than a few pages of Unicode folded, with an ICU of %j',
  (overrides) => {
    const most = evaluate(`
      const addon = (await import('node:module')).createRequire(import.meta.url)('node-gyp-build')('.');
      const { open } = addon;
      let folded = 0;
      addon.open = (...source) => {
        const icu = open(...source);
        const fold = (text, turkic) => ((folded += text.length), icu.fold(text, turkic));
        return { ...icu, fold, ...${JSON.stringify(overrides)} };
      };
      const { caselessIncludes } = await import('icu-strings');
      let most = 0;
      for (let row = 0; row < 3000; row++, folded = 0) {
        caselessIncludes('the title of row ' + row, 'Straße');
        most = Math.max(most, folded);
      }
      console.log(most);`);
    expect(most).toBeGreaterThan(0);
    expect(most).toBeLessThan(2000);
  },
);

test.each(['auto', 'js'])(
  'on %s, a list is prepared by its constructor, in small tables',
  (backend) => {
    const [built, used, tiny] = evaluate(
      `import { CaselessSearcher } from 'icu-strings';
     const memory = () => (gc(), gc(), process.memoryUsage());
     const bytes = () => (({ heapUsed, arrayBuffers }) => heapUsed + arrayBuffers)(memory());
     const terms = (count) =>
       Array.from({ length: count }, (_, index) => (index * 0x9e3779b1 % 2 ** 32 + 36 ** 7).toString(36));
     async function use(searcher) {
       for (const text of ['1000000', '1000000 '.repeat(50)]) {
         for (const whole of [text, Buffer.from(text)]) await searcher.findAllInStream([whole]).next();
       }
     }
     const prepare = (count) => new CaselessSearcher(terms(count), { normalize: 'search' });
     await use(prepare(2000));

     const start = bytes();
     const searcher = prepare(100_000);
     const built = bytes();
     await use(searcher);
     const used = bytes();
     const small = Array.from({ length: 1000 }, () => prepare(3));
     console.log(JSON.stringify([(built - start) / 1e5, (used - built) / 1e5, (bytes() - used) / small.length]));
     await use(searcher);`,
      { flags: ['--expose-gc'], env: { ICU_STRINGS_BACKEND: backend } },
    );
    // These are bytes for each term of eight letters, and then for a whole list of three.
    expect(built).toBeGreaterThan(50);
    expect(built).toBeLessThan(250);
    expect(used).toBeLessThan(2);
    expect(tiny).toBeLessThan(32_000);
  },
);
