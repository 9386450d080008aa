import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { scratchDirectory } from '../support/child.ts';
import { run } from '../support/command.ts';
import { answeringBackend, createConsumer, readReport } from '../support/consumer.ts';

const tarball = inject('tarball');
const tool = (name) => join(inject('tools'), '.bin', name);
const ICU = { name: 'icu', icuSource: 'process' };

const backendIn = (cwd, program = 'import.mjs') =>
  answeringBackend([process.execPath, program], { cwd });

/** The environment of a machine that has Node, npm and a shell, and no other program. */
async function withoutCompiler() {
  const directory = scratchDirectory();
  for (const name of ['node', 'npm', 'sh']) {
    const { stdout } = await run(['sh', '-c', `command -v ${name}`], { cwd: directory });
    symlinkSync(stdout.trim(), join(directory, name));
  }
  return { PATH: directory };
}

describe('from the tarball with scripts off', () => {
  const cwd = inject('consumer');

  test.each(['import.mjs', 'require.cjs'])('icu answers %s', async (program) => {
    expect(await backendIn(cwd, program)).toMatchObject(ICU);
  });

  async function reportOfJest(file, settings, flags = []) {
    const config = { testRegex: `${file}$`, cacheDirectory: scratchDirectory(), ...settings };
    const report = join(cwd, 'jest-report.json');
    rmSync(report, { force: true });
    const jest = [process.execPath, ...flags, tool('jest')];
    await run([...jest, '--config', JSON.stringify(config)], { cwd });
    return readFileSync(report, 'utf8');
  }

  test.each(['node', 'browser'])(
    'icu answers in Jest under the %s condition',
    async (condition) => {
      const testEnvironmentOptions = { customExportConditions: [condition] };
      const report = await reportOfJest('jest-case.cjs', { testEnvironmentOptions });
      expect(readReport(report)).toMatchObject(ICU);
    },
  );

  // With jsdom, Jest resolves packages as a browser does, so an import gets the build for browsers.
  test.each([
    ['jest-case.cjs', ICU, []],
    ['jest-case.mjs', { name: 'js' }, ['--experimental-vm-modules']],
  ])(
    "%s passes in Jest's jsdom, with no TextEncoder or TextDecoder",
    async (file, backend, flags) => {
      const testEnvironment = join(inject('tools'), 'jest-environment-jsdom');
      const report = await reportOfJest(file, { testEnvironment, transform: {} }, flags);
      expect(readReport(report)).toMatchObject(backend);
      expect(JSON.parse(report).codecs).toEqual(['undefined', 'undefined']);
    },
  );
});

test('with a prebuild, the install script compiles nothing', async () => {
  const cwd = createConsumer(scratchDirectory());
  const { stdout } = await run(['npm', 'install', '--foreground-scripts', tarball], { cwd });
  expect(stdout).toContain('> node-gyp-build');
  expect(existsSync(join(cwd, 'node_modules/icu-strings/build'))).toBe(false);
  expect(await backendIn(cwd)).toMatchObject(ICU);
});

describe('with no prebuild', () => {
  async function install(env) {
    const bare = inject('tarballWithoutPrebuild');
    const cwd = createConsumer(scratchDirectory());
    const { stderr } = await run(['npm', 'install', '--foreground-scripts', bare], { cwd, env });
    return { cwd, stderr };
  }

  test('the install compiles the addon and icu answers', async () => {
    const { cwd, stderr } = await install({});
    expect(stderr).toContain('gyp info ok');
    expect(await backendIn(cwd)).toMatchObject(ICU);
  });

  test('and no compiler, the install succeeds and js answers', async () => {
    const { cwd, stderr } = await install(await withoutCompiler());
    expect(stderr).toContain('gyp ERR!');
    for (const program of ['import.mjs', 'require.cjs']) {
      expect(await backendIn(cwd, program)).toMatchObject({
        name: 'js',
        reason: expect.stringContaining('No native build was found'),
      });
    }
  });
});
