// The package managers that the manual names, and the lines that it gives for them.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { CHECKOUT } from './checkout.ts';
import { userPath } from './command.ts';

/** npm 10.8 comes with Node 20. npm 12 and pnpm 11 need a newer Node than that. */
const MANAGERS = {
  'npm-10': { name: 'npm', version: '10.8.2', program: 'bin/npm-cli.js', needsNewNode: false },
  'npm-12': { name: 'npm', version: '12.2.3', program: 'bin/npm-cli.js', needsNewNode: true },
  'pnpm-10': { name: 'pnpm', version: '10.34.10', program: 'bin/pnpm.cjs', needsNewNode: false },
  'pnpm-11': { name: 'pnpm', version: '11.29.1', program: 'bin/pnpm.mjs', needsNewNode: true },
  'pnpm-12': { name: 'pnpm', version: '12.30.1', program: 'bin/pnpm.mjs', needsNewNode: true },
};

/** The dependencies that install them all side by side. */
export const MANAGER_PACKAGES = Object.fromEntries(
  Object.entries(MANAGERS).map(([alias, { name, version }]) => [alias, `npm:${name}@${version}`]),
);

/**
 * Gives, for each manager, the environment of a user whose `npm` or `pnpm` it is. `tools` holds
 * MANAGER_PACKAGES, `newNode` is the prefix of a current Node, and `directory` is free to use.
 */
export function managerEnvironments(
  tools: string,
  newNode: string,
  directory: string,
): Record<string, Record<string, string>> {
  const environments = Object.entries(MANAGERS).map(([alias, { name, program, needsNewNode }]) => {
    const bin = join(directory, alias, 'bin');
    mkdirSync(bin, { recursive: true });
    const launcher = `#!/bin/sh\nexec node '${join(tools, alias, program)}' "$@"\n`;
    writeFileSync(join(bin, name), launcher, { mode: 0o755 });
    const node = needsNewNode ? join(newNode, 'bin') : dirname(process.execPath);
    const environment = {
      PATH: [bin, node, userPath()].join(delimiter),
      // pnpm keeps its store there.
      XDG_DATA_HOME: join(directory, alias),
      npm_config_prefer_offline: 'true',
      // node-gyp would download the headers that the prefix already has.
      ...(needsNewNode && { npm_config_nodedir: newNode }),
    };
    return [alias, environment] as const;
  });
  return Object.fromEntries(environments);
}

/** The one line of shell that the README and the manual give for this, with `place` as its path. */
export function lineOfManual(pattern: RegExp, place = ''): string {
  const lines = ['README.md', 'docs/backends.md']
    .flatMap((page) => [
      ...readFileSync(join(CHECKOUT, page), 'utf8').matchAll(/^```sh\n(.*?)^```/gms),
    ])
    .flatMap(([, block]) => block.split('\n'))
    .map((line) => line.replace(/ +#.*/, ''));
  const found = [...new Set(lines.filter((line) => pattern.test(line)))];
  if (found.length !== 1) throw new Error(`the manual has ${found.length} lines for ${pattern}`);
  return found[0].replace(/\/path\/to\/\S+/, place);
}
