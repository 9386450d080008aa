// Takes the place of tiers.ts in the build for browsers, so that the code for the addon drops out.

export const hasKernels: boolean = false;

export const direct = undefined;
