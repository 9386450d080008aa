// The facts of Unicode 17.0 that neither package of ucd.ts has.
//
// These lines were typed in, and have not been checked against the files of the database. What
// vouches for them is ICU 78: test/properties/backends.test.js compares the tables with it on every
// code point, so a wrong or missing line fails there. For these facts, then, the two backends are
// not independent sources. The script codes are those that `\p{Script=…}` accepts under ICU 78.

import { parseRange, type Range } from './ucd.ts';

/** Reads `range value` pairs that are separated by semicolons. */
function rows(text: string): [Range, string][] {
  return text.split(';').map((row) => {
    const [range, value] = row.trim().split(' ');
    return [parseRange(range.split('..')), value];
  });
}

/** The classes of unassigned code points, which DerivedBidiClass.txt gives only in comments. */
export const DEFAULT_BIDI_CLASSES = rows(`
  0590..05FF R; 0600..07BF AL; 07C0..085F R; 0860..08FF AL; 20A0..20CF ET; FB1D..FB4F R;
  FB50..FDCF AL; FDF0..FDFF AL; FE70..FEFF AL; 10800..10CFF R; 10D00..10D3F AL; 10D40..10EBF R;
  10EC0..10EFF AL; 10F00..10F2F R; 10F30..10F6F AL; 10F70..10FFF R; 1E800..1EC6F R;
  1EC70..1ECBF AL; 1ECC0..1ECFF R; 1ED00..1ED4F AL; 1ED50..1EDFF R; 1EE00..1EEFF AL;
  1EF00..1EFFF R`);

// The rest is what changed from 16.0.

/** Canonical_Combining_Class. */
export const NEW_COMBINING_CLASSES = rows(`
  1ACF..1ADC 230; 1ADD 220; 1AE0..1AE5 230; 1AE6 220; 1AE7..1AEA 230; 1AEB 234; 10EFA..10EFB 220;
  1E6E3 230; 1E6E6 230; 1E6EE..1E6EF 230; 1E6F5 230`);

/** East_Asian_Width. */
export const NEW_WIDTHS = rows(`
  16FF2..16FF6 W; 187F8..187FF W; 18D09..18D1E W; 18D80..18DF2 W; 1F6D8 W; 1FA8A W; 1FA8E W;
  1FAC8 W; 1FACD W; 1FAEA W; 1FAEF W`);

/** Numeric_Type. */
export const NEW_NUMERIC_TYPES = rows(`
  11DE0..11DE9 Decimal; 12038..12039 Numeric; 12079 Numeric; 12226 Numeric; 1222B Numeric;
  1230B Numeric; 1230D Numeric; 12399 Numeric; 16FF4..16FF6 Numeric`);

/** Numeric_Value, as a whole number or a fraction. */
export const NEW_NUMERIC_VALUES = rows(`
  5146 1000000000000; 11DE0 0; 11DE1 1; 11DE2 2; 11DE3 3; 11DE4 4; 11DE5 5; 11DE6 6; 11DE7 7;
  11DE8 8; 11DE9 9; 12038..12039 1; 12079 1; 12226 1/2; 1222B 2; 1230B 1; 1230D 3; 12399 2;
  16FF4 1; 16FF5 3/2; 16FF6 2`);

/** The ISO 15924 code of each new script. */
export const NEW_SCRIPT_CODES = new Map([
  ['Beria_Erfe', 'Berf'],
  ['Sidetic', 'Sidt'],
  ['Tai_Yo', 'Tayo'],
  ['Tolong_Siki', 'Tols'],
]);
