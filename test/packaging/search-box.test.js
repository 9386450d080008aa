import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, inject, test } from 'vitest';
import { scratchDirectory } from '../support/child.ts';
import { runInChromium } from '../support/chromium.ts';
import { run } from '../support/command.ts';

const cwd = inject('consumer');
const esbuild = createRequire(import.meta.url)(join(inject('tools'), 'esbuild'));

async function browserBundle(contents, resolveDir) {
  const options = { stdin: { contents, resolveDir }, bundle: true, minify: true, write: false };
  return (await esbuild.build(options)).outputFiles[0].text;
}

const IMPORT = "import { highlightRanges, SearchIndex } from 'icu-strings/search-box';";
const REQUIRE = "const { highlightRanges, SearchIndex } = require('icu-strings/search-box');";
const PROGRAM = `console.log(JSON.stringify([
  new SearchIndex(['Miller', 'Jo Müller']).search('mueller j'), highlightRanges('臺灣', '湾')]));`;
const ANSWERS = [['Jo Müller'], [{ start: 1, end: 2 }]];

test.each([
  ['module', IMPORT],
  ['commonjs', REQUIRE],
])('the search box answers in a %s program', async (type, load) => {
  const command = [process.execPath, `--input-type=${type}`, '--eval', load + PROGRAM];
  expect(JSON.parse((await run(command, { cwd })).stdout)).toEqual(ANSWERS);
});

test('its browser bundle is under 29 KB gzipped, and answers in Chromium', async ({ annotate }) => {
  const script = await browserBundle(IMPORT + PROGRAM, cwd);
  const size = gzipSync(script).length;
  await annotate(`${size} bytes`);
  expect(size).toBeLessThan(29_000);
  expect(JSON.parse(await runInChromium(scratchDirectory(), [script]))).toEqual(ANSWERS);
});

test('its example page ranks, marks, filters and changes its list, and keeps HTML as text', async () => {
  const examples = join(cwd, 'node_modules/icu-strings/examples');
  const page = readFileSync(join(examples, 'search-box.html'), 'utf8');
  const [, map, body, source] = /"importmap">(.*?)<.*<body>(.*)<script.*?>(.*)<\/script>/s.exec(
    page,
  );
  // A page that is opened as a file may not import, so this follows the import map for it.
  const [[name, path]] = Object.entries(JSON.parse(map).imports);
  const queries = ['guinea', 'ivoire cote', 'oesterr', '<b>atl img', 'swizterl', 'uae'];
  const lists = await runInChromium(scratchDirectory(), [
    `document.write(${JSON.stringify(body)});`,
    await browserBundle(source.replace(name, path), examples),
    `const shown = () => [...document.querySelectorAll('li')].map((row) =>
       row.innerHTML.replace(/<.?bdi>|<button.*/g, ''));
     function type(query) {
       const input = document.querySelector('input');
       input.value = query;
       input.dispatchEvent(new Event('input', { bubbles: true }));
       return shown();
     }
     function click(selector) {
       document.querySelector(selector).click();
       return shown();
     }
     console.log(JSON.stringify([
       ...${JSON.stringify(queries)}.map(type),
       type('qqq'), document.querySelector('p').textContent, click('body > button'), click('li button'), type('').slice(0, 0),
       click('[type=checkbox]'), click('li button + button'),
     ]));`,
  ]);
  const [guineas, ...others] = JSON.parse(lists);
  expect(guineas.map((row) => row.split(' · ')[0])).toEqual([
    '<mark>Guinea</mark>',
    '<mark>Guinea</mark>-Bissau',
    'Equatorial <mark>Guinea</mark>',
    'Papua New <mark>Guinea</mark>',
  ]);
  expect(others).toEqual([
    [expect.stringContaining('<mark>Côte</mark> d’<mark>Ivoire</mark>')],
    ['Austria · <mark>Österr</mark>eich'],
    [
      '<mark>&lt;b&gt;Atl</mark>antis&lt;/b&gt; · &lt;<mark>img</mark> src="atlantis.png"&gt; stays text',
    ],
    ['<mark>Switzerl</mark>and · Schweiz'],
    [expect.stringContaining('<mark>U</mark>nited <mark>A</mark>rab <mark>E</mark>mirates')],
    [],
    'No country was found.',
    ['<mark>qqq</mark>'],
    ['<mark>qqq</mark> · starred'],
    [],
    ['qqq · starred'],
    [],
  ]);
});
