import { encodeNames, encodeRuns } from '../../lib/data/run-layout.ts';
import { column, single } from './columns.ts';
import { arrayConstant, runTable, type Table } from './source.ts';
import { readCurrent } from './ucd.ts';

/** Each code point that has aliases of these types, then those aliases. */
function aliases(...types: string[]): [number, ...string[]][] {
  const merged = new Map<number, string[]>();
  for (const type of types) {
    const entries = Object.entries(readCurrent<Record<string, string[]>>(`Names/${type}/index`));
    for (const [key, names] of entries) {
      merged.set(Number(key), [...(merged.get(Number(key)) ?? []), ...names]);
    }
  }
  return [...merged].sort(([a], [b]) => a - b).map(([codePoint, names]) => [codePoint, ...names]);
}

/** What comes before the code point in a name that ends with it, and otherwise nothing. */
function prefixOf(codePoint: number, name: string): string {
  const digits = codePoint.toString(16).toUpperCase();
  return name.endsWith(`-${digits}`) ? name.slice(0, -digits.length) : '';
}

/** The names for the `js` backend, and the aliases that ICU lacks. */
export function nameTables(): Table[] {
  const names = [...readCurrent<Map<number, string>>('Names/index')].sort(([a], [b]) => a - b);
  const prefixes = column<string | undefined>(
    undefined,
    names.map(([codePoint, name]) => single(codePoint, prefixOf(codePoint, name))),
  );
  const listed = names.filter(([codePoint]) => prefixes[codePoint] === '').map(([, name]) => name);
  const source = [
    "import type { RunTable } from '../run-layout.ts';\n",
    '/** What comes before the code point in its name. Empty where the name is in LISTED_NAMES. */',
    `export const NAME_PREFIXES: RunTable<string | undefined> = ${runTable(encodeRuns(prefixes))};\n`,
    '/** The other names, in the order of their code points. */',
    `export const LISTED_NAMES: string = \`${encodeNames(listed)}\`;\n`,
    arrayConstant(
      'NameAliases.txt, type correction.',
      'CORRECTIONS',
      '(readonly [number, string])',
      aliases('Correction'),
    ),
  ];
  const others = arrayConstant(
    'NameAliases.txt, all types but correction: a code point, then its aliases.',
    'ALIASES',
    '(readonly [number, ...string[]])',
    aliases('Control', 'Alternate', 'Figment', 'Abbreviation'),
  );
  return [
    { file: 'names.ts', source: source.join('\n') },
    { file: 'aliases.ts', source: others },
  ];
}
