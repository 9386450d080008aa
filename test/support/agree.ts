import { isDeepStrictEqual } from 'node:util';

function show(value: unknown): string {
  const text = (JSON.stringify(value) ?? 'undefined').replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return text.length > 1200 ? `${text.slice(0, 400)} … ${text.slice(-800)}` : text;
}

/** Asserts equality cheaply enough for millions of cases, and shows the input when it fails. */
export function agree(actual: unknown, expected: unknown, input: unknown): void {
  if (actual === expected || isDeepStrictEqual(actual, expected)) return;
  throw new Error(`for ${show(input)}\nexpected ${show(expected)}\nbut got ${show(actual)}`);
}
