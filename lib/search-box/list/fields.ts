// Reads the text of the caller's items, and checks it.

import { wrongType, wrongValue } from '../../strings/arguments.ts';

/** The text in one field of an item. Each string of an array is searched on its own. */
export type Field = string | readonly string[] | null | undefined;

/** The names of the properties of `Item` that hold a `Field`. */
export type FieldName<Item> = {
  [Name in keyof Item]-?: Item[Name] extends Field ? Name : never;
}[keyof Item] &
  keyof Item;

/** Visits each string of an item, with the position of its field. `nameOf` names it in an error. */
export type FieldReader = (
  item: unknown,
  nameOf: () => string,
  visit: (text: string, position: number) => void,
) => void;

/** `nameOf` is called only for an error. */
function readValues(
  values: readonly unknown[],
  nameOf: (position: number) => string,
  visit: (text: string, position: number) => void,
): void {
  values.forEach((value, position) => {
    if (typeof value === 'string') {
      visit(value, position);
    } else if (Array.isArray(value)) {
      for (const [at, text] of value.entries()) {
        if (typeof text !== 'string')
          throw wrongType(`${nameOf(position)}[${at}]`, 'a string', text);
        visit(text, position);
      }
    } else if (value !== null && value !== undefined) {
      throw wrongType(nameOf(position), 'a string, an array of strings, null or undefined', value);
    }
  });
}

const readString: FieldReader = (item, nameOf, visit) => {
  if (typeof item === 'string') return visit(item, 0);
  throw wrongType(nameOf(), 'a string, unless options.fields is given', item);
};

function namedReader(fields: readonly unknown[]): FieldReader {
  if (fields.length === 0) throw wrongValue('options.fields', 'one name or more', fields);
  const names = Array.from(fields, (name, at) => {
    if (typeof name === 'string' || typeof name === 'number' || typeof name === 'symbol')
      return name;
    throw wrongType(`options.fields[${at}]`, 'the name of a property', name);
  });
  return (item, nameOf, visit) => {
    if (Object(item) !== item) throw wrongType(nameOf(), 'an object', item);
    const values = names.map((name) => (item as Record<PropertyKey, unknown>)[name]);
    readValues(values, (position) => `${nameOf()}.${String(names[position])}`, visit);
  };
}

/** Checks the option `fields`. */
export function fieldReader(fields: unknown): FieldReader {
  if (fields === undefined) return readString;
  if (Array.isArray(fields)) return namedReader(fields);
  if (typeof fields !== 'function') {
    throw wrongType('options.fields', 'an array of names or a function', fields);
  }
  return (item, nameOf, visit) => {
    const values: unknown = fields(item);
    if (!Array.isArray(values)) {
      throw wrongType(`options.fields(${nameOf()})`, 'an array', values);
    }
    readValues(values, (position) => `options.fields(${nameOf()})[${position}]`, visit);
  };
}
