// What sets each named collation apart.

import {
  ASCII_LOWERCASE,
  CODE_POINTS,
  GENERAL,
  LOWERCASE,
  UCA_4,
  UCA_5_2,
  UCA_9,
  UCA_14,
} from '../../data/generated/collations.ts';
import { encode } from '../../strings/utf8.ts';
import { withoutTrailingSpaces } from './padding.ts';

type Name =
  | 'utf8mb4_0900_ai_ci'
  | 'utf8mb4_0900_bin'
  | 'utf8mb4_unicode_ci'
  | 'utf8mb4_unicode_520_ci'
  | 'utf8mb4_general_ci'
  | 'utf8mb4_bin'
  | 'utf8mb4_uca1400_ai_ci'
  | 'C'
  | 'citext'
  | 'BINARY'
  | 'NOCASE'
  | 'RTRIM';

/** A collation of MySQL, MariaDB, PostgreSQL or SQLite. */
export type CollationName = Name | Lowercase<Name> | Uppercase<Name>;

export interface Definition {
  /** As lib/data/weight-layout.ts packs them. */
  readonly weights: string;
  /** SQL's PAD SPACE: the shorter of two texts is compared as if spaces followed it. */
  readonly pads?: true;
  /** What is weighed in place of a text. */
  readonly prepare?: (text: string) => string;
}

/** More than the count of bytes in any string has. */
const LENGTH_DIGITS = 10;

/** Where both texts have a NUL, NOCASE stops reading, and compares their lengths in bytes. */
function withLengthAfterNul(text: string): string {
  const end = text.indexOf('\0') + 1;
  if (end === 0) return text;
  const { length } = encode(text);
  return text.slice(0, end) + String(length).padStart(LENGTH_DIGITS, '0');
}

export const DEFINITIONS: Readonly<Record<Name, Definition>> = {
  utf8mb4_0900_ai_ci: { weights: UCA_9 },
  utf8mb4_0900_bin: { weights: CODE_POINTS },
  utf8mb4_unicode_ci: { weights: UCA_4, pads: true },
  utf8mb4_unicode_520_ci: { weights: UCA_5_2, pads: true },
  utf8mb4_general_ci: { weights: GENERAL, pads: true },
  utf8mb4_bin: { weights: CODE_POINTS, pads: true },
  utf8mb4_uca1400_ai_ci: { weights: UCA_14, pads: true },
  C: { weights: CODE_POINTS },
  citext: { weights: LOWERCASE },
  BINARY: { weights: CODE_POINTS },
  NOCASE: { weights: ASCII_LOWERCASE, prepare: withLengthAfterNul },
  RTRIM: { weights: CODE_POINTS, prepare: withoutTrailingSpaces },
};
