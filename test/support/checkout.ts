// Copies of this checkout, so that packing and building leave the real one as it is.

import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from './command.ts';

export const CHECKOUT = resolve(import.meta.dirname, '../..');

/** Copies the files that git does not ignore, committed or not. */
export async function copySources(directory: string): Promise<void> {
  const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of (await run(list, { cwd: CHECKOUT })).stdout.split('\0')) {
    if (file !== '' && existsSync(join(CHECKOUT, file))) {
      cpSync(join(CHECKOUT, file), join(directory, file));
    }
  }
}

/** Copies the sources, and lends the copy this checkout's dependencies. */
export async function copyCheckout(directory: string): Promise<void> {
  await copySources(directory);
  symlinkSync(join(CHECKOUT, 'node_modules'), join(directory, 'node_modules'));
}

/** Runs `npm pack` in `directory`, and returns the path of the tarball. */
export async function pack(
  directory: string,
  env: Readonly<Record<string, string>> = {},
): Promise<string> {
  await run(['npm', 'pack'], { cwd: directory, env });
  const { name, version } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as {
    name: string;
    version: string;
  };
  return join(directory, `${name}-${version}.tgz`);
}
