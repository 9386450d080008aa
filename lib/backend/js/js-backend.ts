import { UNICODE_VERSION } from '../../data/generated/unicode-version.ts';
import { type Backend, STANDS_ALONE } from '../backend.ts';
import { NORMALIZATION_BITS } from '../mode.ts';
import { fold } from './folding.ts';
import { normalizedJoining, normalizedKey } from './normalized-key.ts';

/** The backend on the bundled tables. `reason` says why ICU is not in use. */
export function jsBackend(reason: string): Backend {
  return {
    info: { name: 'js', unicodeVersion: UNICODE_VERSION, reason },
    kernels: undefined,
    joining: (codePoint, mode) =>
      mode & NORMALIZATION_BITS ? normalizedJoining(codePoint, mode) : STANDS_ALONE,
    definedKey: (chunk, mode) =>
      mode & NORMALIZATION_BITS ? normalizedKey(chunk, mode) : fold(chunk, mode),
  };
}
