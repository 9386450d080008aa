import { encodeRuns } from '../../lib/data/run-layout.ts';
import { COLUMNS } from './columns.ts';
import { runTable, type Table, unionType } from './source.ts';

/** The type that is made of each property's values, and its comment. */
const VALUE_TYPES = {
  Age: ['Age', 'A version of Unicode that assigned code points.'],
  Bidi_Class: ['BidiClass', 'The short name of a class of the bidirectional algorithm.'],
  Block: ['Block', 'The long name of a block.'],
  East_Asian_Width: ['EastAsianWidth', 'The short name of an East Asian width.'],
  General_Category: ['GeneralCategory', 'The short name of a general category.'],
  Numeric_Type: ['NumericType', 'The long name of a numeric type.'],
  Script: ['Script', 'The long name of a script.'],
};

/** What the `js` backend needs for the properties, and the types of their values. */
export function propertyTables(): Table[] {
  const tables = Object.fromEntries(
    Object.entries(COLUMNS).map(([property, build]) => [property, encodeRuns(build())]),
  );
  const source = [
    "import type { Property, PropertyValues } from '../property-values.ts';",
    "import type { RunTable } from '../run-layout.ts';\n",
    'export const PROPERTY_TABLES: { readonly [Name in Property]: RunTable<PropertyValues[Name]> } = {',
    ...Object.entries(tables).map(([property, table]) => `${property}: ${runTable(table)},`),
    '};\n',
  ];
  const types = Object.entries(VALUE_TYPES).map(([property, [name, comment]]) =>
    unionType(comment, name, tables[property].values.filter(Boolean).sort()),
  );
  return [
    { file: 'properties.ts', source: source.join('\n') },
    { file: 'value-names.ts', source: types.join('\n') },
  ];
}
