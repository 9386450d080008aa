// Builds dist/: an ES module, a CommonJS and a browser bundle of each entry point, with types.
// Bundles, because loading a few files starts several times faster than loading all of lib/.

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'rolldown';

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  exports: Record<string, unknown>;
};

/** `.` is lib/index.ts, and `./java` is lib/java/index.ts. */
const input = Object.fromEntries(
  Object.keys(manifest.exports)
    .filter((subpath) => existsSync(resolve('lib', subpath, 'index.ts')))
    .map((subpath) => [
      subpath === '.' ? 'index' : `${subpath.slice(2)}/index`,
      resolve('lib', subpath, 'index.ts'),
    ]),
);

/** Puts `name.browser.ts` in the place of `name.ts` wherever both exist. */
const browserVariants: Plugin = {
  name: 'browser-variants',
  resolveId(source, importer) {
    if (importer === undefined || !source.endsWith('.ts')) return null;
    const variant = resolve(importer, '..', source.replace(/\.ts$/, '.browser.ts'));
    return existsSync(variant) ? variant : null;
  },
};

function bundle(directory: string, format: 'esm' | 'cjs', options: BuildOptions): Promise<unknown> {
  const extension = format === 'cjs' ? 'cjs' : 'js';
  return build({
    input,
    ...options,
    output: {
      dir: `dist/${directory}`,
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunks/[name].${extension}`,
      minifyInternalExports: false,
      comments: false,
    },
  });
}

rmSync('dist', { recursive: true, force: true });
await bundle('esm', 'esm', { platform: 'node' });
await bundle('cjs', 'cjs', { platform: 'node' });
await bundle('browser', 'esm', { platform: 'browser', plugins: [browserVariants] });

execFileSync(
  process.execPath,
  ['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json'],
  { stdio: 'inherit' },
);
for (const file of readdirSync('dist/types/esm', { recursive: true, encoding: 'utf8' })) {
  if (!file.endsWith('.d.ts')) continue;
  const path = `dist/types/esm/${file}`;
  writeFileSync(path, readFileSync(path, 'utf8').replace(/\.ts(?=['"])/g, '.js'));
}
// The same declarations again, marked so that TypeScript reads them as CommonJS.
cpSync('dist/types/esm', 'dist/types/cjs', { recursive: true });
writeFileSync('dist/types/cjs/package.json', '{ "type": "commonjs" }\n');
