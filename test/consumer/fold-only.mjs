// The smallest use of the package, whose bundle has a size limit.

import { caselessEquals, foldCase } from 'icu-strings';

globalThis.folding = { caselessEquals, foldCase };
