// Every public name is kept for good. To list a new one: npx vitest run --project js exports -u

import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const load = createRequire(import.meta.url);
const entryPoints = Object.keys(load('icu-strings/package.json').exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `icu-strings${subpath.slice(1)}`);

const OF_EVERY_FUNCTION = ['length', 'name', 'prototype', 'constructor', 'arguments', 'caller'];
const ownNames = (value) =>
  Object.getOwnPropertyNames(value).filter((name) => !OF_EVERY_FUNCTION.includes(name));

/** The methods of a class, with those that it inherits from the package's own classes. */
const methodsOf = (type) =>
  type.prototype === undefined || String(type).includes('[native code]')
    ? []
    : [...ownNames(type.prototype), ...methodsOf(Object.getPrototypeOf(type))];

/** `path`, then the paths of the static members and methods of `value`. */
function pathsOf(path, value) {
  if (Object(value) !== value) return [path];
  return [
    path,
    ...ownNames(value).flatMap((name) => pathsOf(`${path}.${name}`, value[name])),
    ...[...new Set(methodsOf(value))].map((name) => `${path}#${name}`),
  ];
}

async function listExports(loadEntryPoint) {
  const lines = [];
  for (const entryPoint of entryPoints) {
    const exported = Object.entries(await loadEntryPoint(entryPoint));
    lines.push(...exported.flatMap(([name, value]) => pathsOf(`${entryPoint} ${name}`, value)));
  }
  return `${lines.sort().join('\n')}\n`;
}

test('import and require give the names in exports.txt', async () => {
  const imported = await listExports((name) => import(name));
  expect(await listExports(load)).toBe(imported);
  await expect(imported).toMatchFileSnapshot('exports.txt');
});
