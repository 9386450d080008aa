import { describe, test } from 'vitest';
import { RELEASES, UnicodeRelease } from '../reference/unicode-release.ts';

/**
 * A suite that needs the database of one version of Unicode, and is skipped if that is not
 * installed. `describe.runIf` would not do, since it runs the body of a suite that it skips.
 */
export function describeRelease(
  version: string,
  title: string,
  body: (release: UnicodeRelease) => void,
): void {
  if (RELEASES.includes(version)) describe(title, () => body(new UnicodeRelease(version)));
  else test.skip(`${title}, whose database is not installed`);
}
