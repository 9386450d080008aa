// The search function that brings in the most, whose bundle has a size limit.

import { caselessFind } from 'icu-strings';

globalThis.caselessFind = caselessFind;
