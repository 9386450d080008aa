import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { CHECKOUT } from '../support/checkout.ts';
import { scratchDirectory } from '../support/child.ts';
import { run } from '../support/command.ts';

const cwd = inject('consumer');
const tarball = inject('tarball');
const tool = (name) => join(inject('tools'), '.bin', name);
const PREBUILD = `prebuilds/linux-${process.arch}/icu-strings.glibc.node`;

test('the tarball holds the library, the C++ sources, the docs and one prebuild', async () => {
  const { stdout } = await run(['tar', '--list', '--file', tarball], { cwd });
  const files = stdout
    .trim()
    .replaceAll(/^package\//gm, '')
    .split('\n');
  const inBulk =
    /^(dist\/.*\.(js|cjs|d\.ts)|native\/.*\.(cc|h)|docs\/.*\.(md|svg)|examples\/.*\.(ts|html))$/;
  expect(files.filter((file) => !inBulk.test(file) || file.includes('leftover')).sort()).toEqual([
    'CMakeLists.txt',
    'LICENSE',
    'LICENSE-UNICODE',
    'README.md',
    'binding.gyp',
    'dist/types/cjs/package.json',
    'native/exports.map',
    'package.json',
    PREBUILD,
  ]);
});

test('it brings two dependencies with it', () => {
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'icu-strings',
    'node-addon-api',
    'node-gyp-build',
  ]);
});

describe('the prebuild', () => {
  const file = join(cwd, 'node_modules/icu-strings', PREBUILD);

  test('is under 1 MB', async ({ annotate }) => {
    const { size } = statSync(file);
    await annotate(`${size} bytes`);
    expect(size).toBeLessThan(1_000_000);
  });

  test('needs only the C library', async () => {
    const { stdout } = await run(['readelf', '--dynamic', file], { cwd });
    const needed = [...stdout.matchAll(/\(NEEDED\).*\[(.*)\]/g)].map(([, name]) => name);
    expect(needed).toContain('libc.so.6');
    expect(needed.filter((name) => !/^(lib(c|m|dl|pthread)\.so|ld-linux)/.test(name))).toEqual([]);
  });

  // Amazon Linux 2023 and RHEL 9 have 2.34. The release's prebuilds are made on 2.28.
  test('needs no glibc after 2.34', async () => {
    const { stdout } = await run(['readelf', '--version-info', file], { cwd });
    const minors = [...stdout.matchAll(/Name: GLIBC_2\.(\d+)/g)].map(([, minor]) => Number(minor));
    expect(minors).not.toEqual([]);
    expect(Math.max(...minors)).toBeLessThanOrEqual(34);
  });

  test('imports nothing from Node but Node-API, and exports only its entry point', async () => {
    const symbols = async (flag) => {
      const command = ['nm', '--dynamic', '--format=just-symbols', flag, file];
      return (await run(command, { cwd })).stdout.trim().split('\n');
    };
    const allowed = /^(napi_|node_api_|_ITM_|__gmon_start__$)|@GLIBC_/;
    expect((await symbols('--undefined-only')).filter((name) => !allowed.test(name))).toEqual([]);
    expect(await symbols('--defined-only')).toEqual([
      'napi_register_module_v1',
      'node_api_module_get_api_version_v1',
    ]);
  });
});

describe('the manifest and the types', () => {
  test('are clean under publint', async () => {
    const { stdout } = await run([tool('publint'), 'run', tarball, '--strict'], { cwd });
    expect(stdout).toContain('All good');
  });

  test('are clean under @arethetypeswrong/cli', async () => {
    const { stdout } = await run([tool('attw'), tarball, '--no-definitely-typed'], { cwd });
    expect(stdout).toContain('No problems found');
  });

  const typedProgram = (bytesType) => `
      import { CaselessMap, CaselessSearcher, caselessCompare, foldCase } from 'icu-strings';
      import { caselessFind, caselessReplaceAll } from 'icu-strings';
      import { Character } from 'icu-strings/java';
      import { generalCategory } from 'icu-strings/properties';
      import { encode, split } from 'icu-strings/python';
      import { SearchIndex } from 'icu-strings/search-box';
      // @ts-expect-error A number is not text.
      export const index = new SearchIndex([{ id: 1, name: 'a' }], { fields: ['id'] });
      import { checkName, type Problem } from 'icu-strings/spoof';
      export const problem: Problem | undefined = checkName('a', { level: 'ascii' })?.problem;
      export const keys: string[] = split('b A').map(foldCase).sort(caselessCompare);
      export const map: Map<string, number> = new CaselessMap([['a', Character.getType('a')]]);
      export let one = new CaselessSearcher('a');
      one = new CaselessSearcher('b');
      export const list: CaselessSearcher<string[]> = new CaselessSearcher(new Set(['a']));
      export const both: CaselessSearcher[] = [one, list];
      export const indexes = [list.find('a')?.needle, caselessFind('a', ['a'])?.needle];
      // @ts-expect-error A single needle has no index.
      export const none = one.find('a')?.needle;
      export const text: string = caselessReplaceAll.call(null, 'a', 'b', 'c');
      export const wrap = (...all: Parameters<typeof caselessReplaceAll>): string => all[0];
      export const bytes: ${bytesType} = list.replaceAll(new Uint8Array(1), '');
      export const encoded: ${bytesType} = encode('a');
      import { parseWordList, Redactor, type RedactorOptions } from 'icu-strings/redact';
      const options: RedactorOptions = { mask: (found) => found.slice(0, 1) };
      export const masked: string = new Redactor(parseWordList(bytes), options).redact('a');
      // @ts-expect-error Bytes give bytes.
      export const notText: string = new Redactor(['a']).writer().write(bytes);
      // A library that exports these needs a name for each of their types in its own declarations.
      import { backendInfo } from 'icu-strings';
      export const inferred = [backendInfo(), caselessFind('a', ['a']), Character] as const;
      export const { isLetter, UnicodeBlock } = Character;
      export const searcher = new CaselessSearcher(['a']);
      export const redactor = new Redactor(['a']);
      export const writer = redactor.writer();
      export const refusal = checkName('a');
      // @ts-expect-error There is no such category.
      export const isOdd = generalCategory('a') === 'Xx';`;

  const OLDEST = join(inject('tools'), 'typescript-5.0/bin/tsc');
  const NEWEST = join(CHECKOUT, 'node_modules/typescript/bin/tsc');

  test.each([
    ['5.0', 'node16', 'es2022', OLDEST, 'Uint8Array'],
    ['5.0', 'commonjs', 'es2022', OLDEST, 'Uint8Array'],
    ['at its newest', 'node16', 'es2022', NEWEST, 'Uint8Array<ArrayBuffer>'],
    ['at its newest', 'preserve', 'esnext', NEWEST, 'Uint8Array<ArrayBuffer>'],
  ])(
    "compile on TypeScript %s for %s and %s, strictly, without skipLibCheck or Node's types",
    async (_version, module, lib, tsc, bytesType) => {
      // `commonjs` brings the older resolution, which goes by typesVersions.
      const files = module === 'commonjs' ? ['typed.ts'] : ['typed.mts', 'typed.cts'];
      for (const file of files) writeFileSync(join(cwd, file), typedProgram(bytesType));
      const flags = `--strict --module ${module} --target es2022 --lib ${lib}`.split(' ');
      const output = ['--declaration', '--emitDeclarationOnly', '--outDir', scratchDirectory()];
      const { stdout } = await run([process.execPath, tsc, ...flags, ...output, ...files], { cwd });
      expect(stdout).toBe('');
    },
  );

  test('declare no function or class that users cannot import, but for the bases of those that they can', async () => {
    const types = join(cwd, 'node_modules/icu-strings/dist/types/esm');
    const declared = readdirSync(types, { recursive: true })
      .filter((file) => file.endsWith('.d.ts'))
      .flatMap((file) => {
        const text = readFileSync(join(types, file), 'utf8');
        // One that is exported under another name counts by that, as `hashCode_2 as hashCode` does.
        return [...text.matchAll(/declare (?:function|class) (\w+)/g)].map(
          ([, name]) => new RegExp(`\\b${name} as (\\w+)`).exec(text)?.[1] ?? name,
        );
      });
    const entries = createRequire(join(cwd, '/'))('./entries.cjs');
    const holders = [...Object.values(entries), entries.java.Character];
    const bases = holders.flatMap(Object.values).map((value) => Object.getPrototypeOf(value).name);
    const isPublic = (name) => holders.some((holder) => name in holder) || bases.includes(name);
    expect(declared).toContain('foldCase');
    expect(declared.filter((name) => !isPublic(name))).toEqual([]);
  });
});
