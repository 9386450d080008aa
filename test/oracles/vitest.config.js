// Comparisons with live references. docs/development.md says what they need installed.

import { defineConfig } from 'vitest/config';
import { project } from '../../vitest.config.js';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      ...['js', 'icu'].map((backend) =>
        project(backend, ['test/oracles/*.test.js'], { ICU_STRINGS_BACKEND: backend }),
      ),
      // The named collations ask nothing of a backend, so the servers are started only once.
      project('servers', ['test/oracles/servers/*.test.js']),
    ],
  },
});
