/** Takes the place of open.ts in the build for browsers, which has no addon. */
export function openInIcu(): undefined {
  return undefined;
}
