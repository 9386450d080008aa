// Unchecked look-ups by code point, for the layers that are built on the properties.

import type { PropertySource } from '../backend/character-data.ts';
import { lacksProperty } from '../backend/icu/missing-data.ts';
import { icuProperties } from '../backend/icu/properties.ts';
import { icu } from '../backend/index.ts';
import { bundledProperties } from '../backend/js/properties.ts';
import type { Property, PropertyValues } from '../data/property-values.ts';
import { PagedTable } from './paged-table.ts';

const source: PropertySource = (property) =>
  icu === undefined || lacksProperty(icu, property)
    ? bundledProperties(property)
    : icuProperties(icu)(property);

const tables = new Map<Property, PagedTable<unknown>>();

/**
 * The one table of a property. It reads nothing until it is used, so keep it in a constant.
 *
 * @example
 * const cased = propertyTable('Cased');
 * cased.get(0x41); // true
 */
export function propertyTable<Name extends Property>(
  property: Name,
): PagedTable<PropertyValues[Name]> {
  if (!tables.has(property)) tables.set(property, new PagedTable<unknown>(() => source(property)));
  return tables.get(property) as PagedTable<PropertyValues[Name]>;
}

/** Bidi_Class, by short name. */
export const bidiClasses = propertyTable('Bidi_Class');
/** General_Category, by short name. */
export const categories = propertyTable('General_Category');
/** Numeric_Type, by long name. */
export const numericTypes = propertyTable('Numeric_Type');
/** Numeric_Value, or undefined. */
export const numericValues = propertyTable('Numeric_Value');
