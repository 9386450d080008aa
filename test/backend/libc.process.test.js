// Which prebuild a process takes on Linux. `test:platforms` loads a real one under musl's loader.

import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { interpreterOf } from '../../lib/backend/elf.ts';
import { runningLibc } from '../../lib/backend/libc.ts';
import { addon, addonFile } from '../support/addon.js';
import { evaluate, scratchDirectory } from '../support/child.ts';

const LOADERS = { glibc: '/lib64/ld-linux-x86-64.so.2', musl: '/lib/ld-musl-x86_64.so.1' };

/** An ELF file with a segment to load, and then one that names `loader`, far into the file. */
function programFor(loader, { bits = 64, endian = 'LE' } = {}) {
  const bytes = Buffer.alloc(10_000);
  const put = (size, ...values) => {
    for (const value of values) {
      if (size === 8) at = bytes[`writeBigUInt64${endian}`](BigInt(value), at);
      else at = bytes[`writeUInt${endian}`](value, at, size);
    }
  };
  const pointer = bits / 8;
  const [headerSize, segmentSize] = bits === 64 ? [64, 56] : [52, 32];
  bytes.set([0x7f, ...Buffer.from('ELF'), bits / 32, endian === 'LE' ? 1 : 2]);
  let at = 24;
  put(pointer, 0, headerSize, 0);
  put(4, 0);
  put(2, headerSize, segmentSize, 2);
  for (const [index, type] of [1, 3].entries()) {
    at = headerSize + index * segmentSize;
    put(4, type, ...(bits === 64 ? [0] : []));
    put(pointer, 9000, 0, 0, bytes.write(loader, 9000) + 1);
  }
  const file = join(scratchDirectory(), 'program');
  writeFileSync(file, bytes);
  return file;
}

test.each([
  { bits: 32, endian: 'LE' },
  { bits: 32, endian: 'BE' },
  { bits: 64, endian: 'LE' },
  { bits: 64, endian: 'BE' },
])('the dynamic loader is read from a program of %j', (format) => {
  expect(interpreterOf(programFor(LOADERS.musl, format))).toBe(LOADERS.musl);
});

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test("the C library is the one in Node's own report", () => {
    const { glibcVersionRuntime } = process.report.getReport().header;
    expect(runningLibc()).toBe(glibcVersionRuntime ? 'glibc' : 'musl');
  });

  /** What answers in a process of `program`, if only the prebuild for `libc` is a real addon. */
  function backendOf(program, libc, { decoy, env } = {}) {
    const home = scratchDirectory();
    const prebuilds = join(home, `prebuilds/linux-${process.arch}`);
    mkdirSync(prebuilds, { recursive: true });
    cpSync(addonFile, join(prebuilds, `icu-strings.${libc}.node`));
    if (decoy) writeFileSync(join(prebuilds, `icu-strings.${decoy}.node`), '');
    return evaluate(
      `process.execPath = ${JSON.stringify(program)};
      console.log(JSON.stringify((await import('icu-strings')).backendInfo()));`,
      { env: { ICU_STRINGS_PREBUILD: home, ...env } },
    );
  }

  const LOADED = { simd: addon.kernels[0] };
  const ours = runningLibc();
  const other = ours === 'musl' ? 'glibc' : 'musl';

  test.each([
    [LOADERS.glibc, 'glibc', 'musl'],
    [`/home/muslim${LOADERS.glibc}`, 'glibc', 'musl'],
    [LOADERS.musl, 'musl', 'glibc'],
  ])('a program under %s takes the prebuild for %s', (loader, libc, decoy) => {
    expect(backendOf(programFor(loader), libc, { decoy })).toMatchObject(LOADED);
  });

  test('a prebuild for another C library is never loaded', () => {
    expect(backendOf(programFor(LOADERS[other]), ours)).toMatchObject({
      name: 'js',
      reason: expect.stringMatching(/npm rebuild.*is for another C library/),
    });
  });

  test('LIBC overrules the program', () => {
    const settings = { decoy: ours, env: { LIBC: other } };
    expect(backendOf(process.execPath, other, settings)).toMatchObject(LOADED);
  });

  test('a program that cannot be read still gets its prebuild', () => {
    expect(backendOf('/no/such/node', ours, { decoy: other })).toMatchObject(LOADED);
  });
});
