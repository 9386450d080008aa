import { encodeMapping, type Pair } from '../../lib/data/mapping-layout.ts';
import { arrayConstant, type Table } from './source.ts';
import { parseCodePoint, parseRange, readUcd } from './ucd.ts';

interface FoldingRow {
  codepoint: string;
  status: string;
  mapping: string;
}

interface CharacterRow {
  codepoint: string;
  category: string;
  upper?: string;
  lower?: string;
}

interface NormalizationRow {
  range: string[];
  property: string;
  normalized?: string;
}

function foldings(statuses: string): number[][] {
  return readUcd<FoldingRow>('CaseFolding')
    .filter((row) => statuses.includes(row.status))
    .map((row) => [row.codepoint, ...row.mapping.split(' ')].map(parseCodePoint));
}

function pairs(statuses: string): Pair[] {
  return foldings(statuses).map(([from, to]) => [from, to]);
}

function javaChanges(characters: ReadonlyMap<string, CharacterRow>): Pair[] {
  const simple = new Map(pairs('CS'));
  return [...characters.values()]
    .map((row): Pair => {
      const upper = row.upper ?? row.codepoint;
      return [parseCodePoint(row.codepoint), parseCodePoint(characters.get(upper)?.lower ?? upper)];
    })
    .filter(([from, to]) => to !== (simple.get(from) ?? from));
}

function composingLetters(characters: ReadonlyMap<string, CharacterRow>): Pair[] {
  return readUcd<NormalizationRow>('DerivedNormalizationProps')
    .filter((row) => row.property === 'NFC_QC' && row.normalized === 'M')
    .filter((row) => !characters.get(row.range[0])?.category.startsWith('M'))
    .map((row) => parseRange(row.range));
}

/** What the `js` backend needs to compute keys. */
export function caseFoldingTables(): Table[] {
  const characters = new Map(
    readUcd<CharacterRow>('UnicodeData').map((row) => [row.codepoint, row]),
  );
  const mapping = (comment: string, name: string, mapped: Pair[]): string =>
    arrayConstant(comment, name, 'MappingRun', encodeMapping(mapped));
  const source = [
    "import type { MappingRun } from '../mapping-layout.ts';\n",
    mapping('CaseFolding.txt, statuses C and S.', 'SIMPLE_FOLDS', pairs('CS')),
    mapping('CaseFolding.txt, status T.', 'TURKIC_FOLDS', pairs('T')),
    arrayConstant(
      'CaseFolding.txt, status F: a code point, then its expansion.',
      'EXPANSIONS',
      '(readonly [number, ...number[]])',
      foldings('F'),
    ),
    mapping(
      'Where lower(upper(c)) is not the simple folding of c.',
      'JAVA_CHANGES',
      javaChanges(characters),
    ),
    arrayConstant(
      'The ranges with NFC_QC=Maybe that are not marks.',
      'COMPOSING_LETTERS',
      '(readonly [first: number, last: number])',
      composingLetters(characters),
    ),
  ];
  return [{ file: 'case-folding.ts', source: source.join('\n') }];
}
