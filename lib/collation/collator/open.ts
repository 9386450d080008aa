import { loadAddon } from '../../backend/addon.ts';
import type { IcuCollator } from '../../backend/icu/collator.ts';
import { direct, hasKernels } from '../../backend/tiers.ts';
import { languageTag } from './language-tag.ts';

/** Undefined without the addon, and once it is known that it cannot reach the ICU of `Intl`. */
let addon = hasKernels || direct !== undefined ? loadAddon() : undefined;

/**
 * The same collator in the ICU of `Intl`, if the addon can reach that. The ICU of the backend plays
 * no part: it may be another, or none.
 */
export function openInIcu(collator: Intl.Collator): IcuCollator | undefined {
  if (addon === undefined) return undefined;
  const major = Number.parseInt(process.versions.icu ?? '0', 10);
  const opened = addon.openCollator(languageTag(collator.resolvedOptions()), major);
  if (opened === undefined) addon = undefined;
  return opened;
}
