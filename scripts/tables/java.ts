import { arrayConstant, type Table } from './source.ts';
import { NEW_SCRIPT_CODES } from './supplement.ts';
import { parseCodePoint, readUcd, shortNames, valuesOf } from './ucd.ts';

interface CharacterRow {
  codepoint: string;
  category: string;
  'unicode1.0Name'?: string;
}

/** Java takes these from NameAliases.txt. BELL is the name of U+1F514, and the others had none. */
const RENAMED_CONTROLS = new Map([
  [0x07, 'BEL'],
  [0x80, 'PADDING CHARACTER'],
  [0x81, 'HIGH OCTET PRESET'],
  [0x99, 'SINGLE GRAPHIC CHARACTER INTRODUCER'],
]);

function controlNames(): [number, string | undefined][] {
  return readUcd<CharacterRow>('UnicodeData')
    .filter((row) => row.category === 'Cc')
    .map((row): [number, string | undefined] => {
      const codePoint = parseCodePoint(row.codepoint);
      return [codePoint, RENAMED_CONTROLS.get(codePoint) ?? row['unicode1.0Name']];
    })
    .filter(([, name]) => name !== undefined);
}

// No block that is new in 17.0 has a hyphen.
function blockTitles(): string[] {
  const titles = new Map(
    readUcd<{ block: string }>('Blocks').map(({ block }) => [
      block.toUpperCase().replace(/[ -]/g, '_'),
      block.toUpperCase(),
    ]),
  );
  return valuesOf('Block')
    .filter((block) => block !== 'No_Block')
    .map((block) => block.toUpperCase())
    .map((name) => titles.get(name) ?? name.replaceAll('_', ' '));
}

function scriptCodes(): string[][] {
  const codes = new Map([...shortNames('sc'), ...NEW_SCRIPT_CODES]);
  return valuesOf('Script').map((script) => {
    const code = codes.get(script);
    if (code === undefined) throw new Error(`supplement.ts lacks the code of the script ${script}`);
    return [script.toUpperCase(), code.toUpperCase()];
  });
}

/** The names that `java.lang.Character` knows and ICU does not. */
export function javaTables(): Table[] {
  const source = [
    arrayConstant(
      'The names of the controls, which are mostly those of Unicode 1.0.',
      'CONTROL_NAMES',
      '(readonly [number, string])',
      controlNames(),
    ),
    arrayConstant(
      'The blocks as Blocks.txt spells them, in upper case.',
      'BLOCK_TITLES',
      'string',
      blockTitles(),
    ),
    arrayConstant(
      'The scripts and their ISO 15924 codes, in upper case.',
      'SCRIPT_CODES',
      '(readonly [name: string, code: string])',
      scriptCodes(),
    ),
  ];
  return [{ file: 'java-names.ts', source: source.join('\n') }];
}
