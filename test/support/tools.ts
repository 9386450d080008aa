// Installs tools that one test needs. As dev dependencies they would slow every `npm ci`, and every
// install from git.

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './command.ts';

/** Installs these exact versions into a new `directory`, and returns its node_modules. */
export async function installTools(
  directory: string,
  dependencies: Readonly<Record<string, string>>,
): Promise<string> {
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, 'package.json'), JSON.stringify({ private: true, dependencies }));
  // Without --force, npm refuses the binaries of other platforms.
  await run(['npm', 'install', '--ignore-scripts', '--force', '--prefer-offline'], {
    cwd: directory,
  });
  return join(directory, 'node_modules');
}
