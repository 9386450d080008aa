// Makes this a host whose addon loads but finds no ICU, where the kernels run on the bundled data.

import { equal } from 'node:assert/strict';
import { createRequire } from 'node:module';

const addon = createRequire(import.meta.url)('node-gyp-build')('.');
addon.open = () => {
  throw new Error('the tests have hidden it');
};

const { name, simd } = (await import('icu-strings')).backendInfo();
equal(`${name} on ${simd}`, `js on ${addon.kernels[0]}`);
