import { type Addon, loadAddon } from '../../backend/addon.ts';
import type { IcuCollator } from '../../backend/icu/collator.ts';
import { direct, hasKernels } from '../../backend/tiers.ts';
import { languageTag } from './language-tag.ts';

let addon: Addon | undefined;

/** False once it is known that the addon cannot reach the ICU of `Intl`. */
let isAvailable = hasKernels || direct !== undefined;

/**
 * The same collator in the ICU of `Intl`, if the addon can reach that. The ICU of the backend plays
 * no part: it may be another, or none.
 */
export function openInIcu(collator: Intl.Collator): IcuCollator | undefined {
  if (!isAvailable) return undefined;
  addon ??= loadAddon();
  const major = Number.parseInt(process.versions.icu ?? '0', 10);
  const opened = addon.openCollator(languageTag(collator.resolvedOptions()), major);
  isAvailable = opened !== undefined;
  return opened;
}
