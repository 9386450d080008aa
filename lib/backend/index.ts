import type { BackendInfo } from './backend.ts';
import { openBackend } from './open.ts';

/** `icu` is the ICU that answers in this process, and is undefined under the `js` backend. */
export const { backend, icu } = openBackend();

/**
 * Says which backend answers, and from which version of Unicode.
 *
 * @example
 * backendInfo(); // { name: 'icu', unicodeVersion: '17.0', icuVersion: '78.2', … }
 */
export function backendInfo(): BackendInfo {
  return { ...backend.info };
}
