import { createRequire } from 'node:module';

interface IcuDirect {
  bind(major: string): number;
  /** Copies both strings into the addon, and does nothing with them. */
  copy(a: string, b: string): number;
  /** `u_strCaseCompare`, in code point order. */
  compare(a: string, b: string): number;
  /** `u_strFoldCase`. */
  fold(text: string): string;
}

export const icuDirect = createRequire(import.meta.url)(
  './build/Release/icu_direct.node',
) as IcuDirect;

if (!icuDirect.bind(String(Number.parseInt(process.versions.icu ?? '', 10)))) {
  throw new Error('the benchmark needs a Node that exports its ICU');
}
