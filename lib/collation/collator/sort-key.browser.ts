/** Takes the place of sort-key.ts in the build for browsers, which has no addon. */
export function openSortKey(): undefined {
  return undefined;
}
