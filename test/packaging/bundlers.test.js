import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, inject, test } from 'vitest';
import { scratchDirectory } from '../support/child.ts';
import { runInChromium } from '../support/chromium.ts';
import { run } from '../support/command.ts';
import { allCalls, answeringBackend, readReport } from '../support/consumer.ts';

const consumer = inject('consumer');
const esbuild = createRequire(import.meta.url)(join(inject('tools'), 'esbuild'));

async function bundle(program, options) {
  const { outputFiles, warnings } = await esbuild.build({
    entryPoints: [join(consumer, program)],
    bundle: true,
    minify: true,
    write: false,
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

describe('a Node bundle', () => {
  /** Runs the bundle in `cwd`, away from the sources that it was made of. */
  async function backendOf(program, format, cwd) {
    const file = format === 'esm' ? 'bundle.mjs' : 'bundle.cjs';
    writeFileSync(join(cwd, file), await bundle(program, { platform: 'node', format }));
    return answeringBackend([process.execPath, file], { cwd });
  }

  function besidePackage() {
    const directory = scratchDirectory();
    cpSync(join(consumer, 'node_modules'), join(directory, 'node_modules'), { recursive: true });
    return directory;
  }

  describe.each([
    ['import.mjs', 'esm'],
    ['import.mjs', 'cjs'],
    ['require.cjs', 'cjs'],
  ])('of %s as %s', (program, format) => {
    test('finds the addon if the package is installed beside it', async () => {
      expect(await backendOf(program, format, besidePackage())).toMatchObject({ name: 'icu' });
    });

    test('answers from js on its own', async () => {
      expect(await backendOf(program, format, scratchDirectory())).toMatchObject({
        name: 'js',
        reason: expect.stringMatching(
          /as external.*Cannot find module 'icu-strings\/package.json'/,
        ),
      });
    });
  });

  test('of require.cjs as esm cannot tell where it is, and answers from js', async () => {
    expect(await backendOf('require.cjs', 'esm', besidePackage())).toMatchObject({
      name: 'js',
      reason: expect.stringMatching(/as external.*__filename is not defined/),
    });
  });

  test.each(['import.mjs', 'require.cjs'])(
    'of %s holds nothing that is listed for file tracers',
    async (program) => {
      expect(await bundle(program, { platform: 'node' })).not.toContain('No native build');
    },
  );

  test.each(['snapshot.mjs', 'snapshot.cjs'])(
    'of %s goes into a start-up snapshot, and answers from js',
    async (program) => {
      const cwd = besidePackage();
      writeFileSync(join(cwd, 'bundle.cjs'), await bundle(program, { platform: 'node' }));
      await run([process.execPath, '--build-snapshot', 'bundle.cjs'], { cwd });
      expect(
        await answeringBackend([process.execPath, '--snapshot-blob', 'snapshot.blob'], { cwd }),
      ).toMatchObject({ name: 'js', reason: expect.stringContaining('snapshot') });

      const config = { main: 'bundle.cjs', output: 'sea.blob', useSnapshot: true };
      writeFileSync(join(cwd, 'sea.json'), JSON.stringify(config));
      await run([process.execPath, '--experimental-sea-config', 'sea.json'], { cwd });
    },
  );

  test('leaves the addon of another version alone', async () => {
    const cwd = besidePackage();
    const manifest = join(cwd, 'node_modules/icu-strings/package.json');
    writeFileSync(
      manifest,
      JSON.stringify({ ...JSON.parse(readFileSync(manifest)), version: '99.0.0' }),
    );
    expect(await backendOf('import.mjs', 'esm', cwd)).toMatchObject({
      name: 'js',
      reason: expect.stringContaining('has version 99.0.0'),
    });
  });
});

describe('a browser bundle', () => {
  const BROWSER_BUILD = { name: 'js', reason: expect.stringContaining('build for browsers') };

  test.each(['import.mjs', 'require.cjs'])('of %s answers in Chromium', async (program) => {
    const script = await bundle(program, { platform: 'browser' });
    expect(script).not.toMatch(/node:|getBuiltinModule/);
    expect(readReport(await runInChromium(scratchDirectory(), [script]))).toMatchObject(
      BROWSER_BUILD,
    );
  });

  test.each(['workerd', 'edge-light'])('is what the %s condition gives', async (condition) => {
    const cwd = scratchDirectory();
    const script = await bundle('import.mjs', { platform: 'node', conditions: [condition] });
    writeFileSync(join(cwd, 'bundle.cjs'), script);
    expect(await answeringBackend([process.execPath, 'bundle.cjs'], { cwd })).toMatchObject(
      BROWSER_BUILD,
    );
  });

  test('of foldCase and caselessEquals is at most 12 KB gzipped, and answers in Chromium', async ({
    annotate,
  }) => {
    const script = await bundle('fold-only.mjs', { platform: 'browser' });
    const size = gzipSync(script).length;
    await annotate(`${size} bytes`);
    expect(size).toBeLessThanOrEqual(12_000);

    const calls = allCalls().filter(({ path }) => /^main.(foldCase|caselessEquals)$/.test(path));
    const answers = await runInChromium(scratchDirectory(), [
      script,
      `const calls = ${JSON.stringify(calls)};
       console.log(JSON.stringify(calls.map(({ path, args }) => folding[path.slice(5)](...args))));`,
    ]);
    expect(JSON.parse(answers)).toEqual(calls.map(({ result }) => result));
  });

  test('of caselessFind is under 18 KB gzipped, and answers in Chromium', async ({ annotate }) => {
    const script = await bundle('find-only.mjs', { platform: 'browser' });
    const size = gzipSync(script).length;
    await annotate(`${size} bytes`);
    expect(size).toBeLessThan(18_000);

    const call =
      "caselessFind(new TextEncoder().encode('é Masło'), ['maslo'], { normalize: 'search' })";
    const answer = await runInChromium(scratchDirectory(), [
      script,
      `console.log(JSON.stringify(${call}))`,
    ]);
    expect(JSON.parse(answer)).toEqual({ start: 3, end: 9, needle: 0 });
  });

  test('of a sign-up is under 38 KB gzipped, and answers in Chromium', async ({ annotate }) => {
    const script = await bundle('spoof-only.mjs', { platform: 'browser' });
    const size = gzipSync(script).length;
    await annotate(`${size} bytes`);
    expect(size).toBeLessThan(38_000);

    const calls = "[spoof.checkName('a ').problem, spoof.lookalikeKeys('PayPaI')].join()";
    const answer = await runInChromium(scratchDirectory(), [script, `console.log(${calls})`]);
    expect(answer).toBe('space,paypai,paypal');
  });

  test('of redaction is under 35 KB gzipped, and answers in Chromium', async ({ annotate }) => {
    const script = await bundle('redact-only.mjs', { platform: 'browser' });
    const size = gzipSync(script).length;
    await annotate(`${size} bytes`);
    expect(size).toBeLessThan(35_000);

    const call = "new redact.Redactor(redact.parseWordList('José')).redact('to JOSE.')";
    const answer = await runInChromium(scratchDirectory(), [script, `console.log(${call})`]);
    expect(answer).toBe('to ***.');
  });

  test('searches a web stream in Chromium', async () => {
    const script = await bundle('stream.mjs', { platform: 'browser' });
    expect(await runInChromium(scratchDirectory(), [script])).toBe('0,7,20: *, * and a * 😀');
  });
});
