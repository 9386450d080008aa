// Tells file tracers, such as @vercel/nft and that of Next.js, what the package loads at run time.
//
// They read the code without running it, and lib/ loads these files in a way that no tool can
// follow, since a bundler must leave them alone. So a chunk ends in a function that is never called,
// and imports a list of them. For bundlers, `imports` in package.json makes each list empty.

import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { RenderedChunk } from 'rolldown';

const LISTS = [
  {
    name: 'addon',
    loader: 'lib/backend/addon.ts',
    source: `const path = require('node:path');
module.exports = [
  require('node-gyp-build/node-gyp-build.js'),
  path.join(__dirname, '../../prebuilds', \`\${process.platform}-\${process.arch}\`),
  path.join(__dirname, '../../build/Release/icu_strings.node'),
];
`,
  },
  {
    name: 'iconv',
    loader: 'lib/python/encode/iconv.ts',
    source: `try {
  require('iconv-lite');
} catch {}
`,
  },
];

/** What to put at the end of a chunk for Node. */
export function tracingFooter({ moduleIds }: RenderedChunk, format: 'esm' | 'cjs'): string {
  const load = format === 'esm' ? 'import' : 'require';
  return LISTS.filter(({ loader }) => moduleIds.some((id) => resolve(id) === resolve(loader)))
    .map(({ name }) => `function ${name}ForTracers() { return ${load}('#traced/${name}'); }`)
    .join('\n');
}

/** Writes dist/traced. */
export function writeTracedLists(): void {
  mkdirSync('dist/traced');
  for (const { name, source } of [...LISTS, { name: 'nothing', source: '' }]) {
    writeFileSync(`dist/traced/${name}.cjs`, `// Read by file tracers, and never run.\n${source}`);
  }
}
