// Most properties are compiled into ICU's library. These come from its data file, which a build may
// trim: a Node that is configured with small-icu has no names and no break rules.

import type { Property } from '../../data/property-values.ts';
import type { IcuProperties } from './bound-icu.ts';

const NUMBER_SIGN = 0x23;
const CAPITAL_A = 0x41;

function fails(call: () => unknown): boolean {
  try {
    call();
    return false;
  } catch {
    return true;
  }
}

/** Whether `icu` lacks unames.icu. */
export function lacksNames(icu: IcuProperties): boolean {
  return fails(() => icu.charName(CAPITAL_A));
}

/** Whether `icu` lacks the data for `property`. Without it, a binary property is silently false. */
export function lacksProperty(icu: IcuProperties, property: Property): boolean {
  // ICU looks for words before it titlecases even one letter.
  if (property === 'Titlecase_Mapping') return fails(() => icu.fullTitlecase(CAPITAL_A));
  if (property === 'Changes_When_NFKC_Casefolded') return !icu.propertyPage(property, 0)[CAPITAL_A];
  if (property.startsWith('Emoji') || property === 'Extended_Pictographic') {
    return !icu.propertyPage('Emoji', 0)[NUMBER_SIGN];
  }
  return false;
}
