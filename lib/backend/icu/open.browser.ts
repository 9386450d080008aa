import type { OpenedIcu } from './bound-icu.ts';

/** Takes the place of open.ts in the build for browsers and edge runtimes. */
export function openIcu(): OpenedIcu {
  return 'this is the build for browsers and edge runtimes, which has no addon';
}
