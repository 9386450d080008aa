// The whole suite: which tests run on which backend. `npm test` runs the part in
// test/quick.config.js, and `npm run test:rest` all the rest.

import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';
import { checkFreshBuild } from './test/support/fresh-build.ts';

/** The tests of the features. The other folders have commands and configurations of their own. */
const FEATURES =
  'test/{backend,caseless,collation,data,host,java,keys,ordering,package,properties,python,redact,search,search-box,spoof,strings}';

/** These start processes of their own, with the switches that they need, and so run only once. */
const processTests = [`${FEATURES}/*.process.test.js`];

export const allTests = [`${FEATURES}/!(*.process).test.js`];

/** Those whose text is long enough to reach the kernels. */
export const kernelTests = [
  'test/caseless/{basics,every-code-point,string-comparator}.test.js',
  'test/collation/collator.test.js',
  'test/keys/{edges,first-call,marks,normalization,search-key}.test.js',
  'test/search/{bytes,filters,long-texts,search}.test.js',
  'test/redact/{escapes,forms,law,readings}.test.js',
  'test/java/ignore-case.test.js',
];

/** The sweeps over every code point, translation, lane or cut, and the runs of a million units. */
export const slowTests = [
  'test/{caseless,python}/every-code-point.test.js',
  'test/collation/every-locale.test.js',
  'test/keys/{code-points,edges,first-call,preimages,search-key-code-points}.test.js',
  'test/properties/{backends,database}.test.js',
  'test/search/{filters,search-key-typing,streams,whole-word}.test.js',
  'test/search-box/{laws,order}.test.js',
  'test/redact/readings.test.js',
  'test/{python,redact,search,search-box,spoof}/limits.test.js',
];

/** A project that runs `include` against the built package, under these switches. */
export function project(name, include, env = {}, setupFiles = []) {
  const external = [/[\\/]dist[\\/]/];
  return {
    test: {
      name,
      include,
      env,
      setupFiles,
      testTimeout: 120_000,
      // A process for each file would load and compile the references again, a quarter of the time.
      // A test that needs the package untouched takes it from test/support/fresh-copy.js.
      isolate: false,
      server: { deps: { external } },
      // Interop puts a proxy before each import, and the tests make many millions of calls.
      deps: { interopDefault: false },
    },
  };
}

checkFreshBuild(import.meta.dirname);

/** Those that this CPU can run, from the fastest to the slowest. */
export const { kernels } = createRequire(import.meta.url)('node-gyp-build')(import.meta.dirname);
export const onKernel = (kernel, include) =>
  project(kernel, include, { ICU_STRINGS_BACKEND: 'icu', ICU_STRINGS_SIMD: kernel });

export const mainProjects = (include) => [
  project('js', include, { ICU_STRINGS_BACKEND: 'js' }),
  onKernel(kernels[0], include),
];

export const otherProjects = [
  project(
    'bundled-kernels',
    kernelTests,
    { ICU_STRINGS_BACKEND: 'auto', ICU_STRINGS_LIBRARY: '' },
    ['test/support/hide-icu.js'],
  ),
  project('icu-direct', allTests, { ICU_STRINGS_BACKEND: 'icu-direct' }),
  project('process', processTests),
];

export default defineConfig({
  test: { maxWorkers: '100%', projects: [...mainProjects(allTests), ...otherProjects] },
});
