// Prints JavaScript's values as Python prints their counterparts.

import { StringBuilder } from '../string-builder.ts';
import { isPrintable } from './character-class.ts';
import { hexEscape, isPrintableAscii, literalEscape } from './escape.ts';
import { floatRepr } from './format/float.ts';
import { intRepr, isExactInt } from './format/integer.ts';
import { isNone } from './int.ts';
import { isMap, kindOf } from './mapping.ts';
import { substituteEach } from './substitute.ts';

function quote(text: string, prints: (codePoint: number) => boolean): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = substituteEach(text, (codePoint) =>
    codePoint === mark.charCodeAt(0) ? `\\${mark}` : literalEscape(codePoint, prints(codePoint)),
  );
  return mark + body + mark;
}

function bytesRepr(bytes: Uint8Array): string {
  const text = new StringBuilder();
  for (const byte of bytes) text.append(String.fromCharCode(byte));
  return `b${quote(text.toString(), isPrintableAscii)}`;
}

function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What has no counterpart prints as its `toString` has it, if that says anything. */
function instanceRepr(value: object): string {
  const text = typeof value.toString === 'function' ? String(value) : undefined;
  if (text !== undefined && text !== `[object ${kindOf(value)}]`) return text;
  return `<${value.constructor?.name || kindOf(value)} object>`;
}

function listed<Item>(items: Iterable<Item>, print: (item: Item) => string): string {
  const result = new StringBuilder();
  let separator = '';
  for (const item of items) {
    result.append(separator + print(item));
    separator = ', ';
  }
  return result.toString();
}

/** `ancestors` are the collections that are being printed: meeting one again is a cycle. */
function objectRepr(value: object, ancestors: Set<object>): string {
  if (ancestors.has(value)) return Array.isArray(value) ? '[...]' : '{...}';
  const print = (item: unknown): string => reprWithin(item, ancestors);
  const printEntry = ([key, item]: [unknown, unknown]): string => `${print(key)}: ${print(item)}`;
  ancestors.add(value);
  try {
    if (Array.isArray(value)) return `[${listed(value, print)}]`;
    if (isMap(value)) return `{${listed(value, printEntry)}}`;
    if (kindOf(value) === 'Uint8Array') return bytesRepr(value as Uint8Array);
    if (kindOf(value) === 'Set') {
      const items = value as Set<unknown>;
      return items.size === 0 ? 'set()' : `{${listed(items, print)}}`;
    }
    return isPlain(value) ? `{${listed(Object.entries(value), printEntry)}}` : instanceRepr(value);
  } finally {
    ancestors.delete(value);
  }
}

function reprWithin(value: unknown, ancestors?: Set<object>): string {
  if (typeof value === 'string') return quote(value, isPrintable);
  if (isNone(value)) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (isExactInt(value)) return intRepr(value);
  if (typeof value === 'number') return floatRepr(value);
  // Never its source, which a template must not be able to read.
  if (typeof value === 'function') return `<function ${value.name || '<lambda>'}>`;
  return typeof value === 'object' ? objectRepr(value, ancestors ?? new Set()) : String(value);
}

/**
 * `value` as a Python literal. An array is a list, a `Map` or a plain object is a dict, a `Set` is
 * a set, and a `Uint8Array` is bytes.
 *
 * @example
 * repr("it's\n"); // `"it's\\n"`
 * repr([1, 2.5, null]); // '[1, 2.5, None]'
 */
export function repr(value: unknown): string {
  return reprWithin(value);
}

/** Like `repr`, with everything above U+007F escaped. */
export function ascii(value: unknown): string {
  return substituteEach(repr(value), (codePoint) =>
    codePoint > 0x7f ? hexEscape(codePoint) : undefined,
  );
}

/** Python's `str(value)`. */
export function str(value: unknown): string {
  return typeof value === 'string' ? value : repr(value);
}
