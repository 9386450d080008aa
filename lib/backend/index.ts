import type { Backend, BackendInfo } from './backend.ts';
import { openIcu } from './icu/open.ts';
import { jsBackend } from './js/js-backend.ts';

const opened = openIcu();

/** The ICU that answers in this process. Undefined under the `js` backend. */
export const icu = typeof opened === 'string' ? undefined : opened.icu;

export const backend: Backend = typeof opened === 'string' ? jsBackend(opened) : opened.backend;

/**
 * Says which backend answers, and from which version of Unicode.
 *
 * @example
 * backendInfo(); // { name: 'icu', unicodeVersion: '17.0', icuVersion: '78.2', … }
 */
export function backendInfo(): BackendInfo {
  return { ...backend.info };
}
