// Tests of memory use, which need Linux and about 2 GB. Each runs in a process of its own.

import { defineConfig } from 'vitest/config';
import { project } from '../../vitest.config.js';

export default defineConfig(project('stress', ['test/stress/*.test.js']));
