import { UNICODE_VERSION } from '../../data/generated/unicode-version.ts';
import type { Backend } from '../backend.ts';
import { has } from './classes.ts';
import { fold, foldSimply, lowerOfUpper } from './folding.ts';
import { normalize } from './normalization.ts';

/** The backend on the bundled tables. `reason` says why ICU is not in use. */
export function jsBackend(reason: string): Backend {
  const info = { name: 'js', unicodeVersion: UNICODE_VERSION, reason } as const;
  return { info, fold, foldSimply, lowerOfUpper, normalize, has };
}
