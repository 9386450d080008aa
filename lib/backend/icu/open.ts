import { choiceIndex } from '../../arguments.ts';
import { UNICODE_VERSION } from '../../data/generated/unicode-version.ts';
import { loadAddon } from './addon.ts';
import type { Addon, BoundIcu, OpenedIcu } from './bound-icu.ts';
import { checkWhole } from './elf.ts';
import { readSwitches, type Switches } from './switches.ts';

function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error).trim();
}

function bind(addon: Addon, source: string, kernel: string): BoundIcu {
  return addon.open(source, kernel, Number.parseInt(process.versions.icu ?? '0', 10));
}

/** The first ICU in the search order that will do, or what was wrong with each. */
function search(addon: Addon, kernel: string, anyVersion: boolean): BoundIcu | string {
  const faults: string[] = [];
  for (const source of ['resident', 'system']) {
    try {
      const icu = bind(addon, source, kernel);
      if (anyVersion || Number(icu.unicodeVersion) >= Number(UNICODE_VERSION)) return icu;
      faults.push(
        `${icu.source} has Unicode ${icu.unicodeVersion}, older than the bundled ` +
          `${UNICODE_VERSION} (ICU_STRINGS_BACKEND=icu accepts it)`,
      );
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
  return `no usable ICU was found: ${faults.join('; ')}`;
}

function bindFile(addon: Addon, kernel: string, library: string): BoundIcu | string {
  try {
    checkWhole(library);
    return bind(addon, process.getBuiltinModule('node:path').resolve(library), kernel);
  } catch (error) {
    return messageOf(error);
  }
}

function tryOpen({ backend, library, simd }: Switches): OpenedIcu {
  let addon: Addon;
  try {
    addon = loadAddon();
  } catch (error) {
    return `the addon did not load ("npm rebuild icu-strings" compiles it): ${messageOf(error)}`;
  }
  const kernel = simd ?? addon.kernels[0];
  choiceIndex(kernel, 'ICU_STRINGS_SIMD, on this CPU,', addon.kernels);

  const icu =
    library === undefined
      ? search(addon, kernel, backend === 'icu')
      : bindFile(addon, kernel, library);
  if (typeof icu === 'string') return icu;

  const { unicodeVersion, icuVersion, source, definedKey, joining } = icu;
  const info = {
    name: 'icu',
    unicodeVersion,
    icuVersion,
    icuSource: source,
    simd: kernel,
  } as const;
  return { icu, backend: { info, kernels: icu, definedKey, joining } };
}

/** Opens the ICU that the environment asks for. Throws if it demands one that cannot be had. */
export function openIcu(): OpenedIcu {
  const switches = readSwitches();
  if (switches.backend === 'js') return 'ICU_STRINGS_BACKEND is js';
  const opened = tryOpen(switches);
  if (typeof opened !== 'string') return opened;
  if (switches.library !== undefined) {
    throw new Error(`ICU_STRINGS_LIBRARY is ${switches.library}, but ${opened}`);
  }
  if (switches.backend === 'icu') throw new Error(`ICU_STRINGS_BACKEND is icu, but ${opened}`);
  return opened;
}
