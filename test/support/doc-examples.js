// Runs the examples of the manual.

import { expect } from 'vitest';

const AsyncFunction = (async () => {}).constructor;

export const examplesOf = (markdown) =>
  [...markdown.replaceAll('\r\n', '\n').matchAll(/^```js\n(.*?)^```/gms)].map(
    ([, source]) => source,
  );

/** Runs an example, with each comment that states a result turned into an assertion. */
export async function runExample(source, load = (name) => import(name)) {
  const body = source
    .replace(/^import (\{[^}]*\}) from ('.*');/gm, 'const $1 = await load($2);')
    .replace(/^import (\w+) from ('.*');/gm, 'const $1 = (await load($2)).default;')
    .replace(/^(.*); \/\/ => (.*)$/gm, 'expect($1).toEqual($2);')
    .replace(/^(.*); \/\/ throws (\w+)$/gm, "expect(() => $1).toThrow(named('$2'));");
  const named = (name) => expect.objectContaining({ name });
  expect.assertions(source.match(/\/\/ (=>|throws) /g)?.length ?? 1);
  await new AsyncFunction('load', 'expect', 'named', body)(load, expect, named);
}
