import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addon, addonFile, anyIcu, residentIcu } from '../support/addon.js';
import { evaluate, runModule, scratchDirectory } from '../support/child.ts';

const REPORT = `
  const { backendInfo, caselessEquals } = await import('icu-strings');
  const right = caselessEquals('Straße '.repeat(40), 'STRASSE '.repeat(40));
  console.log(JSON.stringify({ ...backendInfo(), right }));`;

const report = (env, prelude = '') => evaluate(prelude + REPORT, { env });

function failure(env, prelude = '') {
  const { status, stderr } = runModule(prelude + REPORT, { env });
  expect(status).toBe(1);
  return stderr;
}

/** The switch that makes node-gyp-build find an addon with these contents, or none. */
function addonOf(contents) {
  const directory = scratchDirectory();
  mkdirSync(join(directory, 'build/Release'), { recursive: true });
  if (contents !== undefined)
    writeFileSync(join(directory, 'build/Release/icu_strings.node'), contents);
  return { ICU_STRINGS_PREBUILD: directory };
}

/** A prelude under which each place to look has an ICU of this Unicode version, or none. */
const withIcus = (versions) => `
  const addon = (await import('node:module')).createRequire(import.meta.url)(${JSON.stringify(addonFile)});
  const { open } = addon;
  addon.open = (source, major) => {
    const unicodeVersion = ${JSON.stringify(versions)}[source];
    if (unicodeVersion === undefined) throw new Error('nothing in ' + source);
    let icu;
    try { icu = open('resident', major); } catch { icu = open('system', major); }
    return { ...icu, source, unicodeVersion };
  };`;

const testOnIcu = test.runIf(anyIcu);

describe('with no switches', () => {
  test.runIf(residentIcu?.source === 'process')("the ICU of the process is Node's own", () => {
    expect(residentIcu).toMatchObject({
      icuVersion: process.versions.icu,
      unicodeVersion: process.versions.unicode,
    });
  });

  test.runIf(residentIcu)(
    'the resident ICU answers if it is new enough, on the fastest kernel',
    () => {
      const { icuVersion, unicodeVersion, source } = residentIcu;
      if (Number(unicodeVersion) < 17) {
        expect(report({}).icuSource).not.toBe(source);
        return;
      }
      expect(report({})).toEqual({
        name: 'icu',
        icuVersion,
        unicodeVersion,
        icuSource: source,
        simd: addon.kernels[0],
        right: true,
      });
    },
  );

  test('empty switches count as unset', () => {
    expect(
      report({ ICU_STRINGS_BACKEND: '', ICU_STRINGS_SIMD: '', ICU_STRINGS_LIBRARY: '' }),
    ).toEqual(report({}));
  });

  test('require and import choose alike', () => {
    const source = `const load = (await import('node:module')).createRequire(import.meta.url);
      console.log(JSON.stringify({ ...load('icu-strings').backendInfo(), right: true }))`;
    expect(evaluate(source)).toEqual(report({}));
  });
});

describe('the search order and the version rule', () => {
  testOnIcu.each([
    [{ resident: '17.0', system: '18.0' }, 'auto', 'resident'],
    [{ resident: '16.0', system: '17.0' }, 'auto', 'system'],
    [{ system: '18.0' }, 'auto', 'system'],
    [{ resident: '15.1', system: '17.0' }, 'icu', 'resident'],
    [{ system: '9.0' }, 'icu', 'system'],
    [{ resident: '15.1', system: '17.0' }, 'icu-direct', 'resident'],
  ])('%j under %s takes the %s one', (versions, backend, icuSource) => {
    expect(report({ ICU_STRINGS_BACKEND: backend }, withIcus(versions))).toMatchObject({
      name: 'icu',
      icuSource,
      right: true,
    });
  });

  testOnIcu(
    'with no usable ICU, the kernels run on the bundled data, and reason has each fault',
    () => {
      expect(report({}, withIcus({ system: '15.0' }))).toEqual({
        name: 'js',
        unicodeVersion: '17.0',
        simd: addon.kernels[0],
        reason: expect.stringMatching(/nothing in resident; system has Unicode 15.0, older than/),
        right: true,
      });
    },
  );

  test.each(['icu', 'icu-direct'])('with no ICU, demanding %s is an error', (backend) => {
    expect(failure({ ICU_STRINGS_BACKEND: backend }, withIcus({}))).toMatch(
      new RegExp(`ICU_STRINGS_BACKEND is ${backend}, but .*nothing in system`),
    );
  });
});

describe.each([
  ['missing', () => undefined, /npm rebuild.*No native build/],
  ['empty', () => '', /icu_strings.node/],
  ['not a library', () => 'text '.repeat(100), /icu_strings.node/],
  ['cut short', () => readFileSync(addonFile).subarray(0, 20_000), /icu_strings.node/],
])('an addon that is %s', (_, contents, reason) => {
  test('leaves js to answer, with the reason', () => {
    expect(report(addonOf(contents()))).toMatchObject({
      name: 'js',
      reason: expect.stringMatching(reason),
      right: true,
    });
  });

  test('is an error when icu is demanded', () => {
    expect(failure({ ...addonOf(contents()), ICU_STRINGS_BACKEND: 'icu' })).toMatch(reason);
  });
});

test('where Node forbids addons, the remedy is to allow them', () => {
  expect(evaluate(REPORT, { flags: ['--no-addons'] })).toMatchObject({
    name: 'js',
    reason: expect.stringMatching(/^the addon did not load \(allow native addons/),
    right: true,
  });
});

test('a flag that only looks like that for a snapshot costs no addon', () => {
  expect(evaluate(REPORT, { flags: ['--heapsnapshot-near-heap-limit=1'] })).toEqual(report({}));
});

describe('switches', () => {
  // As /usr/lib/libicucore.dylib is, since macOS 11.
  testOnIcu('a library that is no file is still offered to the loader', () => {
    const library = join(scratchDirectory(), 'libicucore.dylib');
    expect(report({ ICU_STRINGS_LIBRARY: library }, withIcus({ [library]: '15.1' }))).toMatchObject(
      {
        name: 'icu',
        icuSource: library,
      },
    );
  });

  test('js needs no addon and ignores the library', () => {
    const env = { ...addonOf(undefined), ICU_STRINGS_BACKEND: 'js', ICU_STRINGS_LIBRARY: 'absent' };
    expect(report(env)).toEqual({
      name: 'js',
      unicodeVersion: '17.0',
      reason: 'ICU_STRINGS_BACKEND is js',
      right: true,
    });
  });

  test.each([
    [{ ICU_STRINGS_BACKEND: 'native' }, /RangeError: ICU_STRINGS_BACKEND must be one of 'auto'/],
    [
      { ICU_STRINGS_SIMD: 'mmx', ICU_STRINGS_BACKEND: 'js' },
      /RangeError: ICU_STRINGS_SIMD must be one of/,
    ],
    [
      { ICU_STRINGS_SIMD: process.arch === 'x64' ? 'neon' : 'sse2' },
      /ICU_STRINGS_SIMD, on this CPU, must be/,
    ],
    [{ ICU_STRINGS_LIBRARY: 'absent.so' }, /ICU_STRINGS_LIBRARY is absent.so, but ENOENT/],
    [{ ICU_STRINGS_LIBRARY: 'package.json' }, /ICU_STRINGS_LIBRARY is package.json, but /],
  ])('%j is an error', (env, message) => {
    expect(failure(env)).toMatch(message);
  });

  // An addon that is linked with ICU would lead the loader on to it.
  test.skipIf(residentIcu?.source === 'linked')('a library that is not ICU is an error', () => {
    expect(failure({ ICU_STRINGS_LIBRARY: addonFile })).toMatch(/exports no ICU functions/);
  });
});

testOnIcu('under icu-direct, ICU itself makes each full fold and each comparison', () => {
  const calls = evaluate(
    `const addon = (await import('node:module')).createRequire(import.meta.url)(${JSON.stringify(addonFile)});
    const { open } = addon;
    const calls = [];
    addon.createKernels = () => calls.push('createKernels');
    addon.open = (...source) => {
      const icu = open(...source);
      for (const name of ['fold', 'compare', 'compareFolded']) {
        const original = icu[name];
        icu[name] = (...values) => (calls.push([name, ...values].join()), original(...values));
      }
      return icu;
    };
    const strings = await import('icu-strings');
    strings.foldCase('A');
    strings.foldCase('A', { turkic: true });
    strings.caselessEquals('a', 'a');
    strings.caselessCompare('a', 'B', { turkic: true });
    new strings.StringComparator(false, true).compare('a', 'B');
    strings.compareCodePoints('a', 'b');
    strings.compareCodeUnits('a', 'b');
    strings.sortStrings(['a', 'a']);
    console.log(JSON.stringify(calls));`,
    { env: { ICU_STRINGS_BACKEND: 'icu-direct' } },
  );
  expect(calls).toEqual([
    'fold,A,false',
    'fold,A,true',
    'compareFolded,a,a,false,false',
    'compareFolded,a,B,true,true',
    'compareFolded,a,B,false,false',
    'compare,a,b,true',
    'compare,a,b,false',
    'compare,a,a,true',
  ]);
});
