// The tests that reach the kernels, on those that a CPU with fewer instructions would use.

import { defineConfig } from 'vitest/config';
import { kernels, kernelTests, onKernel } from '../vitest.config.js';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: kernels.slice(1).map((kernel) => onKernel(kernel, kernelTests)),
  },
});
