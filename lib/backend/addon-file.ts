// Finds the addon's file, in the places and under the switches of node-gyp-build.

import { builtin } from '../host/builtin.ts';
import { runningLibc } from './libc.ts';

interface NodeGypBuild {
  resolve(packageRoot: string): string;
}

/** The addon that was compiled in the package at `root`, or else the prebuild that fits this process. */
export function findAddonFile(root: string, load: NodeJS.Require): string {
  const { env, platform, arch } = process;
  const { existsSync } = builtin('node:fs');
  const home = builtin('node:path').resolve(env.ICU_STRINGS_PREBUILD || root);

  const compiled = `${home}/build/Release/icu_strings.node`;
  if (!env.PREBUILDS_ONLY && existsSync(compiled)) return compiled;
  const tag = platform === 'linux' ? `.${env.LIBC || runningLibc()}` : '';
  const prebuild = `${home}/prebuilds/${platform}-${arch}/icu-strings${tag}.node`;
  if (existsSync(prebuild)) return prebuild;

  // node-gyp-build knows more layouts and says what it missed, but takes 2 ms to load. It takes
  // every system but Alpine for glibc, and a prebuild for the wrong C library could crash.
  const file = (load('node-gyp-build/node-gyp-build.js') as NodeGypBuild).resolve(root);
  if (/\.(glibc|musl)\.node$/.test(file) && !file.endsWith(`${tag}.node`)) {
    throw new Error(`${file} is for another C library than this process has`);
  }
  return file;
}
