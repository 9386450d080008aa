import { type Addon, loadAddon } from '../../backend/addon.ts';
import type { IcuCollator } from '../../backend/icu/collator.ts';
import { direct, hasKernels } from '../../backend/tiers.ts';
import { languageTag } from './language-tag.ts';

export interface SortKeys extends IcuCollator {
  /**
   * Whether the collator may differ from the keys, and from itself. ICU's comparison skips what both
   * texts start with. So under `numeric` it misreads a number whose digits are outside ASCII, and
   * under `ignorePunctuation` a mark that follows punctuation.
   */
  readonly mayContradict: boolean;
}

let addon: Addon | undefined;

/** False once it is known that the addon cannot reach the ICU of `Intl`. */
let isAvailable = hasKernels || direct !== undefined;

/**
 * ICU's sort keys for a collator of this process, if the addon can have them. The ICU of the backend
 * plays no part: that may be another, or none.
 */
export function openSortKeys(collator: Intl.Collator): SortKeys | undefined {
  if (!isAvailable) return undefined;
  addon ??= loadAddon();
  const major = Number.parseInt(process.versions.icu ?? '0', 10);
  const options = collator.resolvedOptions();
  const opened = addon.openCollator(languageTag(options), major);
  isAvailable = opened !== undefined;
  return opened && { ...opened, mayContradict: options.numeric || options.ignorePunctuation };
}
