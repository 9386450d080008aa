import {
  EXPANSIONS,
  JAVA_CHANGES,
  SIMPLE_FOLDS,
  TURKIC_FOLDS,
} from '../../data/generated/case-folding.ts';
import { decodeMapping } from '../../data/mapping-layout.ts';
import { codePointAt, unitCount } from '../../utf16.ts';
import { ASCII, FOLDING_BITS, FULL, JAVA, type Mode, TURKIC } from '../mode.ts';

/** The folded form of each code point that folding changes. */
type Folds = ReadonlyMap<number, string>;

const decoded = new Map<Mode, Folds>();

function decode(mode: Mode): Folds {
  const folding = mode & FOLDING_BITS;
  const simple = decodeMapping(SIMPLE_FOLDS);
  // A later layer overrides an earlier one.
  const layers = [
    folding === ASCII ? simple.filter(([from]) => from < 0x80) : simple,
    folding === JAVA ? decodeMapping(JAVA_CHANGES) : [],
    folding === FULL ? EXPANSIONS : [],
    mode & TURKIC ? decodeMapping(TURKIC_FOLDS) : [],
  ];
  return new Map(layers.flat().map(([from, ...to]) => [from, String.fromCodePoint(...to)]));
}

/** Folds `text` from the bundled tables. `mode` has no normalisation. */
export function fold(text: string, mode: Mode): string {
  let folds = decoded.get(mode);
  if (folds === undefined) {
    folds = decode(mode);
    decoded.set(mode, folds);
  }
  let result = '';
  let copied = 0;
  for (let index = 0; index < text.length; ) {
    const codePoint = codePointAt(text, index);
    const folded = folds.get(codePoint);
    const end = index + unitCount(codePoint);
    if (folded !== undefined) {
      result += text.slice(copied, index) + folded;
      copied = end;
    }
    index = end;
  }
  return result + text.slice(copied);
}
