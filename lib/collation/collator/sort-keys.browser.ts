/** Takes the place of sort-keys.ts in the build for browsers, which has no addon. */
export function openSortKeys(): undefined {
  return undefined;
}
