// Refuses to test a build that is older than its sources. The loader takes whatever binary it finds
// in build/ or prebuilds/, so a leftover would otherwise pass for the code in the checkout.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const filesIn = (directory: string, extension: string): string[] =>
  readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(directory, file));

function checkNewer(product: string, sources: readonly string[]): void {
  const built = statSync(product).mtimeMs;
  const changed = sources.find((source) => statSync(source).mtimeMs > built);
  if (changed !== undefined) {
    throw new Error(`${product} is older than ${changed}: build it again ("npm run build")`);
  }
}

/** Throws unless dist/ and the addon that would load were built from the checkout at `root`. */
export function checkFreshBuild(root: string): void {
  const gyp = JSON.parse(readFileSync(join(root, 'binding.gyp'), 'utf8')) as {
    targets: [{ sources: string[] }];
  };
  const loader = createRequire(import.meta.url)('node-gyp-build') as {
    resolve(root: string): string;
  };
  checkNewer(loader.resolve(root), [
    ...gyp.targets[0].sources.map((source) => join(root, source)),
    ...filesIn(join(root, 'native'), '.h'),
  ]);
  checkNewer(join(root, 'dist/esm/index.js'), filesIn(join(root, 'lib'), '.ts'));
}
