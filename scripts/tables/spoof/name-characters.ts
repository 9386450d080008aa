// The properties that the checks of a name read. They are apart from properties.ts, which is several
// times their size and which `icu` does not use: a name must be judged by the Unicode of the confusables.

import { COLUMNS, column } from '../columns.ts';
import { type Table, unionType } from '../source.ts';
import { NEW_SCRIPT_CODES } from '../supplement.ts';
import { type Range, rangesOf, shortNames } from '../ucd.ts';
import { RUN_TABLE_IMPORT, runConstant } from './run-constant.ts';

const BRAILLE_BLANK: Range = [0x2800, 0x2800];

/** They stand for an embedded object, and for what could not be decoded. */
const REPLACEMENT_CHARACTERS: Range = [0xfffc, 0xfffd];

/** The writing systems that UTS #39 adds to a script, in its section 5.1. */
const WRITING_SYSTEMS: Partial<Record<string, string[]>> = {
  Bopo: ['Hanb'],
  Hang: ['Kore'],
  Hani: ['Hanb', 'Jpan', 'Kore'],
  Hira: ['Jpan'],
  Kana: ['Jpan'],
};

function having(property: string, ...values: string[]): Range[] {
  return values.flatMap((value) => rangesOf(property, value));
}

const category = (...values: string[]): Range[] => having('General_Category', ...values);
const binary = (...properties: string[]): Range[] => having('Binary_Property', ...properties);

function intersection(ranges: Range[], others: Range[]): Range[] {
  return ranges.flatMap(([first, last]) =>
    others
      .map(([from, to]): Range => [Math.max(first, from), Math.min(last, to)])
      .filter(([from, to]) => from <= to),
  );
}

type Layer = readonly [value: string, ranges: Range[]];

/** A table of strings, and their type. A later layer overrides an earlier one. */
function enumeration(comment: string, name: string, type: string, layers: Layer[]): string[] {
  const rows = layers.map(([value, ranges]) => ranges.map((range) => [range, value] as const));
  const values = column('other', ...rows);
  return [unionType(comment, type, [...new Set(values)]), runConstant(comment, name, type, values)];
}

function kinds(): string[] {
  return enumeration('What a code point is to a name.', 'KINDS', 'Kind', [
    ['unassigned', category('Unassigned', 'Private_Use', 'Surrogate')],
    ['replacement', [REPLACEMENT_CHARACTERS]],
    ['mark', category('Mark')],
    ['nonspacing', category('Nonspacing_Mark')],
    ['space', binary('White_Space')],
    ['invisible', [...category('Control', 'Format'), BRAILLE_BLANK]],
    // These are the format characters that show.
    ['other', binary('Prepended_Concatenation_Mark')],
    ['invisible', binary('Default_Ignorable_Code_Point')],
    // These are set aside for invisible characters.
    ['reserved', intersection(category('Unassigned'), binary('Default_Ignorable_Code_Point'))],
  ]);
}

function neighbours(): string[] {
  const indic = ['Consonant', 'Consonant_Dead', 'Vowel_Independent'];
  return enumeration('What a code point is to a joiner beside it.', 'NEIGHBOURS', 'Neighbour', [
    ['latin', having('Script', 'Latin')],
    ['indic', having('Indic_Syllabic_Category', ...indic)],
    ['dual-joining', having('Joining_Type', 'Dual_Joining')],
    ['right-joining', having('Joining_Type', 'Right_Joining')],
    ['emoji', binary('Extended_Pictographic', 'Emoji_Modifier')],
  ]);
}

function arabicLetters(): boolean[] {
  const letters = intersection(having('Script', 'Arabic'), category('Letter'));
  return column(
    false,
    letters.map((range) => [range, true] as const),
  );
}

/** Unicode guarantees that decimal digits come in runs of ten, from 0 to 9. Runs may adjoin. */
function zeros(): number[] {
  const values = column(0);
  for (const [first, last] of category('Decimal_Number')) {
    for (let zero = first; zero < last; zero += 10) values.fill(zero, zero, zero + 10);
  }
  return values;
}

function scriptSets(): string[][] {
  const codes = new Map([...shortNames('sc'), ...NEW_SCRIPT_CODES]);
  const augment = (names: string[]): string[] => {
    if (names.includes('Common') || names.includes('Inherited')) return [];
    const scripts = names.map((name) => codes.get(name) as string);
    return [...new Set(scripts.flatMap((script) => [script, ...(WRITING_SYSTEMS[script] ?? [])]))];
  };
  const extensions = COLUMNS.Script_Extensions() as string[][];
  const sets = new Map([...new Set(extensions)].map((names) => [names, augment(names)]));
  return extensions.map((names) => sets.get(names) as string[]);
}

/** What `icu-strings/spoof` needs of the character database, on every backend. */
export function nameCharacterTables(): Table[] {
  const source = [
    RUN_TABLE_IMPORT,
    ...kinds(),
    ...neighbours(),
    runConstant('The letters of the Arabic script.', 'ARABIC_LETTERS', 'boolean', arabicLetters()),
    runConstant(
      'Canonical_Combining_Class.',
      'COMBINING_CLASSES',
      'number',
      COLUMNS.Canonical_Combining_Class(),
    ),
    runConstant('The zero of the system of each decimal digit, or 0.', 'ZEROS', 'number', zeros()),
    runConstant(
      'The augmented script set of UTS #39, but empty where that holds every script.',
      'SCRIPT_SETS',
      'readonly string[]',
      scriptSets(),
    ),
  ];
  return [{ file: 'name-characters.ts', source: source.join('\n') }];
}
