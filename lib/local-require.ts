/**
 * A `require` that resolves from this package, or from the bundle that it was put in. Nothing here
 * is an import, so bundlers leave it alone, and a failure is an error that the caller can catch.
 */
export function localRequire(): NodeJS.Require {
  // A bundler that turns this module into CommonJS empties import.meta.
  return process.getBuiltinModule('node:module').createRequire(import.meta.url ?? __filename);
}
