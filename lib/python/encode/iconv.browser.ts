import type { Iconv } from './iconv-api.ts';

/** Takes the place of iconv.ts in the build for browsers and edge runtimes. */
export function loadIconv(): Iconv {
  throw new Error('this is the build for browsers and edge runtimes, which cannot load it');
}
