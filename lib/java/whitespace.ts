import { PagedTable } from '../properties/paged-table.ts';
import { categories } from '../properties/tables.ts';

const NO_BREAK_SPACES = [0xa0, 0x2007, 0x202f];

/** Java's white space: the separators that allow a line break, and nine ASCII controls. */
export const whitespace = PagedTable.of(
  (codePoint) =>
    (codePoint >= 0x09 && codePoint <= 0x0d) ||
    (codePoint >= 0x1c && codePoint <= 0x1f) ||
    (categories.get(codePoint).startsWith('Z') && !NO_BREAK_SPACES.includes(codePoint)),
);
