import { type Addon, loadAddon } from '../../backend/addon.ts';
import { direct, hasKernels } from '../../backend/tiers.ts';
import { languageTag } from './language-tag.ts';

/** Gives a string of bytes that sort as the texts do, and that are equal where the texts are. */
export type SortKey = (text: string) => string;

let addon: Addon | undefined;

/** False once it is known that the addon cannot reach the ICU of `Intl`. */
let isAvailable = hasKernels || direct !== undefined;

/**
 * ICU's sort key for a collator of this process, if the addon can have it. The ICU of the backend
 * plays no part: that may be another, or none.
 */
export function openSortKey(collator: Intl.Collator): SortKey | undefined {
  if (!isAvailable) return undefined;
  addon ??= loadAddon();
  const major = Number.parseInt(process.versions.icu ?? '0', 10);
  const sortKey = addon.openCollator(languageTag(collator.resolvedOptions()), major)?.sortKey;
  isAvailable = sortKey !== undefined;
  return sortKey;
}
