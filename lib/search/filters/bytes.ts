import { BYTE_FILTER, type Kernels } from '../../backend/kernels.ts';
import { PREIMAGE_REACH, type Preimage } from '../../keys/preimages.ts';
import { encode } from '../../strings/utf8.ts';
import type { Filter } from './filter.ts';

/** The kernels look for this many code points at the start of the key, at most. */
const MOST_CODE_POINTS = PREIMAGE_REACH / 2;

const stretch = /* @__PURE__ */ new Int32Array(2);

/**
 * What the kernels look for, or undefined if that has too many alarms. The usual preimages of a code
 * point are as long as it is, and share a mask. Any other, such as ſ or ß, raises an alarm wherever
 * it stands.
 */
function layOut(prefix: readonly string[], preimages: readonly Preimage[]): Uint8Array | undefined {
  const { VALUES, IGNORED, PROBES, ALARMS, LENGTH, ALARM_COUNT, MOST_ALARMS, SIZE } = BYTE_FILTER;
  const filter = new Uint8Array(SIZE);
  const alarms = new Set<string>();
  const lastBytes: number[] = [];
  let position = 0;
  for (const codePoint of prefix) {
    const offset = filter[LENGTH];
    const usual = encode(codePoint);
    filter.set(usual, VALUES + offset);
    for (const { source, start, end } of preimages) {
      if (start !== position) continue;
      const other = encode(source);
      if (other.length !== usual.length || end - start !== codePoint.length) alarms.add(source);
      else
        for (const [at, byte] of other.entries()) filter[IGNORED + offset + at] |= byte ^ usual[at];
    }
    position += codePoint.length;
    filter[LENGTH] += usual.length;
    lastBytes.push(filter[LENGTH] - 1);
  }
  // The last byte of a sequence says the most about it.
  const probes = [0, prefix.length >> 1, prefix.length - 1].map((index) => lastBytes[index]);
  filter.set(probes, PROBES);
  for (const source of alarms) {
    const bytes = encode(source);
    if (filter[ALARM_COUNT] === MOST_ALARMS || bytes.length < 2) return undefined;
    filter.set(bytes.subarray(-2), ALARMS + 2 * filter[ALARM_COUNT]++);
  }
  return filter;
}

/**
 * Has the kernels look for the preimages of one key in UTF-8 as it lies, and check it as they go.
 * That is several times as fast as decoding and folding it.
 */
export class ByteFilter implements Filter<Uint8Array> {
  end = 0;
  readonly #kernels: Kernels;
  readonly #layout: Uint8Array;

  static of(key: string, preimages: readonly Preimage[], kernels: Kernels): ByteFilter | false {
    const prefix = [...key.slice(0, PREIMAGE_REACH)].slice(0, MOST_CODE_POINTS);
    for (; prefix.length > 0; prefix.pop()) {
      const layout = layOut(prefix, preimages);
      if (layout !== undefined) return new ByteFilter(kernels, layout);
    }
    return false;
  }

  private constructor(kernels: Kernels, layout: Uint8Array) {
    this.#kernels = kernels;
    this.#layout = layout;
  }

  next(bytes: Uint8Array, from: number): number {
    this.#kernels.skipBytes(bytes, from, this.#layout, stretch);
    this.end = from + stretch[1];
    return from + stretch[0];
  }
}
