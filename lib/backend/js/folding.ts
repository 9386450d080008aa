import {
  EXPANSIONS,
  JAVA_CHANGES,
  SIMPLE_FOLDS,
  TURKIC_FOLDS,
} from '../../data/generated/case-folding.ts';
import { forEachPair } from '../../data/mapping-layout.ts';
import { codePointAt, unitCount } from '../../utf16.ts';
import { ASCII, FOLDING_BITS, FULL, JAVA, type Mode, TURKIC } from '../mode.ts';

/** The folded form of each code point that folding changes. */
type Folds = ReadonlyMap<number, string>;

const decoded = new Map<Mode, Folds>();

function decode(mode: Mode): Folds {
  const folding = mode & FOLDING_BITS;
  const folds = new Map<number, string>();
  const add = (from: number, to: number): void => {
    if (folding !== ASCII || from < 0x80) folds.set(from, String.fromCodePoint(to));
  };
  // Each of these overrides those before it.
  forEachPair(SIMPLE_FOLDS, add);
  if (folding === JAVA) forEachPair(JAVA_CHANGES, add);
  if (folding === FULL) {
    for (const row of EXPANSIONS) folds.set(row[0], String.fromCodePoint(...row.slice(1)));
  }
  if (mode & TURKIC) forEachPair(TURKIC_FOLDS, add);
  return folds;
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
