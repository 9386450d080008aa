// What each backend supplies for the properties. It is apart from `Backend` so that the root entry
// point loads none of it.

import type { Property, PropertyValues } from '../data/property-values.ts';

/** The low bits of a code point, which give its place in a page. */
export const PAGE_BITS = 8;

/** Properties are read for this many code points at a time. The addon has the same number. */
export const PAGE_LENGTH = 1 << PAGE_BITS;

/** The values of the page that begins at the code point `start`. */
export type PageReader<Value> = (start: number) => readonly Value[];

/** Gives a property's reader. Making one does whatever setting up the property needs. */
export type PropertySource = <Name extends Property>(
  property: Name,
) => PageReader<PropertyValues[Name]>;

/** The names of characters. Each function gives undefined where there is none. */
export interface NameSource {
  /** The Name property. */
  name(codePoint: number): string | undefined;
  /** The alias that corrects a mistake in the name. */
  correction(codePoint: number): string | undefined;
}

/** The page at `start`, from a function of one code point. */
export function pageOf<Value>(start: number, read: (codePoint: number) => Value): Value[] {
  const page: Value[] = [];
  for (let offset = 0; offset < PAGE_LENGTH; offset++) page.push(read(start + offset));
  return page;
}
