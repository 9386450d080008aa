import { encodeReplacements } from '../../../lib/data/replacement-layout.ts';
import { stringConstant, type Table } from '../source.ts';
import { changedInIdentifiers, having } from './characters.ts';
import { EARLY_RULES, searchRules } from './rules.ts';

/** The rules as one step: no replacement holds a character that is itself replaced. */
function replacements(): Map<string, string> {
  const rules = new Map(searchRules());
  const resolve = (from: string): string => {
    const to = rules.get(from) ?? from;
    return to === from ? to : Array.from(to, resolve).join('');
  };
  const neverSeen = changedInIdentifiers();
  // The key works out the value of a decimal digit, which takes less room than listing them.
  const digits = having('General_Category', 'Decimal_Number');
  const listed = [...rules.keys()].filter(
    (from) => resolve(from) !== from && !neverSeen.has(from) && !digits.has(from),
  );
  return new Map([...listed.map((from) => [from, resolve(from)] as const), ...EARLY_RULES]);
}

/** What `normalize: 'search'` needs, on every backend. */
export function searchKeyTables(): Table[] {
  const source = stringConstant(
    'What takes the place of each character, from the rules of scripts/tables/search and CLDR 48.',
    'SEARCH_REPLACEMENTS',
    encodeReplacements(replacements()),
  );
  return [{ file: 'search-key.ts', source }];
}
