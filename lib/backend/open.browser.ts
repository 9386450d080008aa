import type { OpenedBackend } from './icu/bound-icu.ts';
import { jsBackend } from './js/backend.ts';

/** Takes the place of open.ts in the build for browsers and edge runtimes. */
export function openBackend(): OpenedBackend {
  return {
    backend: jsBackend('this is the build for browsers and edge runtimes, which has no addon'),
  };
}
