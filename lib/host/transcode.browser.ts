// Takes the place of transcode.ts in the build for browsers, which have none of Node's modules.

export const quicklyDecoded = (): undefined => undefined;

export const quickByteLength = (): undefined => undefined;
