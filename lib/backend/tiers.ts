// Which tiers this process has besides the loops in JavaScript.

import { backend } from './index.ts';

export const hasKernels: boolean = backend.createKernels !== undefined;

/** ICU's own comparisons under `icu-direct`, where ICU stands in for every fast tier. */
export const { direct } = backend;
