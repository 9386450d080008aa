// Comparisons with live references. docs/development.md says what they need installed.

import { defineConfig } from 'vitest/config';
import { project } from '../../vitest.config.js';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: ['js', 'icu'].map((backend) =>
      project(backend, ['test/oracles/**/*.test.js'], { ICU_STRINGS_BACKEND: backend }),
    ),
  },
});
