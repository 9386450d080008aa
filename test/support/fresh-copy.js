import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CHECKOUT } from './checkout.ts';

const BUILD = join(CHECKOUT, 'dist/cjs');

/**
 * A copy of an entry point that no other test has used or will use: its tables are empty, and it has
 * no handlers. The files of a project share a process, and with it the copy that they import.
 */
export function freshCopy(entry) {
  const load = createRequire(import.meta.url);
  const forget = () => {
    for (const file of Object.keys(load.cache)) {
      if (file.startsWith(BUILD)) delete load.cache[file];
    }
  };
  forget();
  const copy = load(entry);
  forget();
  return copy;
}
