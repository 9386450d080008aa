import { encodeMapping, type Pair } from '../../lib/data/mapping-layout.ts';
import { encodeReplacements } from '../../lib/data/replacement-layout.ts';
import { stringConstant, type Table } from './source.ts';
import { parseRange, rangesOf, readMapping, readUcd } from './ucd.ts';

interface NormalizationRow {
  range: string[];
  property: string;
  normalized?: string;
}

function pairs(...mappings: string[]): Pair[] {
  return mappings
    .flatMap(readMapping)
    .map(([from, to]): Pair => [from, to])
    .sort(([a], [b]) => a - b);
}

function javaChanges(simpleFolds: readonly Pair[]): Pair[] {
  const folded = new Map(simpleFolds);
  const lower = new Map(pairs('Simple_Case_Mapping/Lowercase'));
  const upper = new Map(pairs('Simple_Case_Mapping/Uppercase'));
  return [...new Set([...folded.keys(), ...lower.keys(), ...upper.keys()])]
    .sort((a, b) => a - b)
    .map((from): Pair => {
      const raised = upper.get(from) ?? from;
      return [from, lower.get(raised) ?? raised];
    })
    .filter(([from, to]) => to !== (folded.get(from) ?? from));
}

// Unicode 17.0 added no composition, so the file of 16.0 holds.
function composingLetters(): Pair[] {
  const marks = rangesOf('General_Category', 'Mark');
  return readUcd<NormalizationRow>('DerivedNormalizationProps')
    .filter((row) => row.property === 'NFC_QC' && row.normalized === 'M')
    .map((row) => parseRange(row.range))
    .filter(([start]) => !marks.some(([first, last]) => first <= start && start <= last));
}

function expansions(): Map<string, string> {
  return new Map(
    readMapping('Case_Folding/F').map(([from, ...to]) => [
      String.fromCodePoint(from),
      String.fromCodePoint(...to),
    ]),
  );
}

function characterClass(ranges: readonly Pair[]): string {
  const escaped = (codePoint: number): string => `\\u{${codePoint.toString(16)}}`;
  return `[${ranges.map((range) => range.map(escaped).join('-')).join('')}]`;
}

/** What the `js` backend needs to compute keys. */
export function caseFoldingTables(): Table[] {
  const simpleFolds = pairs('Case_Folding/C', 'Case_Folding/S');
  const mapping = (comment: string, name: string, mapped: Pair[]): string =>
    stringConstant(comment, name, encodeMapping(mapped));
  const source = [
    mapping('CaseFolding.txt, statuses C and S.', 'SIMPLE_FOLDS', simpleFolds),
    mapping('CaseFolding.txt, status T.', 'TURKIC_FOLDS', pairs('Case_Folding/T')),
    stringConstant('CaseFolding.txt, status F.', 'EXPANSIONS', encodeReplacements(expansions())),
    mapping(
      'Where lower(upper(c)) is not the simple folding of c.',
      'JAVA_CHANGES',
      javaChanges(simpleFolds),
    ),
    '/** A character class of the code points with NFC_QC=Maybe that are not marks. */\n' +
      `export const COMPOSING_LETTERS = ${JSON.stringify(characterClass(composingLetters()))};\n`,
  ];
  return [{ file: 'case-folding.ts', source: source.join('\n') }];
}
