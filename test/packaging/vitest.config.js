// Installs the package outside the checkout. Needs Linux with git, binutils, Chromium and micromamba,
// and the npm registry.

import { defineConfig } from 'vitest/config';
import { project } from '../../vitest.config.js';

const { test } = project('packaging', ['test/packaging/*.test.js']);

export default defineConfig({
  test: {
    ...test,
    maxWorkers: '100%',
    testTimeout: 600_000,
    globalSetup: 'test/packaging/setup.js',
  },
});
