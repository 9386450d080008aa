// Tests of huge inputs and of memory use, which need Linux and about 2 GB.

import { defineConfig } from 'vitest/config';
import { project } from '../../vitest.config.js';

const longRuns = 'test/stress/long-runs.test.js';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      // Each of these runs in a process of its own, with the switches that it needs.
      project('memory', ['test/stress/*.test.js', `!${longRuns}`]),
      ...['js', 'icu', 'icu-direct'].map((backend) =>
        project(backend, [longRuns], { ICU_STRINGS_BACKEND: backend }),
      ),
    ],
  },
});
