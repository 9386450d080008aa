// Builds dist/types: the declarations that the entry points reach, for ES modules and CommonJS.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Where tsconfig.build.json puts a declaration for every file of lib/. */
const EMITTED = 'dist/types/all';
const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])(\.[^'"]*)\.ts(?=['"])/g;

/** `entries` are paths from lib/, without an extension. */
export function writeDeclarations(entries: readonly string[]): void {
  execFileSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json'],
    { stdio: 'inherit' },
  );
  const reached = new Set(entries.map((entry) => join(entry)));
  for (const name of reached) {
    const text = readFileSync(join(EMITTED, `${name}.d.ts`), 'utf8');
    for (const [, target] of text.matchAll(RELATIVE_IMPORT)) reached.add(join(name, '..', target));
    for (const format of ['esm', 'cjs']) {
      const file = join('dist/types', format, `${name}.d.ts`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text.replace(RELATIVE_IMPORT, '$1.js'));
    }
  }
  // The two copies are the same text. This makes TypeScript read one of them as CommonJS.
  writeFileSync('dist/types/cjs/package.json', '{ "type": "commonjs" }\n');
  rmSync(EMITTED, { recursive: true });
}
