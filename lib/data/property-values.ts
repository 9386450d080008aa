import type { UcdBinaryProperty } from './binary-properties.ts';
import type {
  Age,
  BidiClass,
  Block,
  EastAsianWidth,
  GeneralCategory,
  NumericType,
  Script,
} from './generated/value-names.ts';

/** How far a simple mapping moves a code point. Runs of zeros store better than the targets. */
export type Distance = number;

/** A full case mapping where it has several code points. Elsewhere the simple mapping holds. */
export type Expansion = string | undefined;

/** The type of each property's values, by the property's name in the Unicode Character Database. */
export interface PropertyValues extends Record<UcdBinaryProperty, boolean> {
  Age: Age | undefined;
  Bidi_Class: BidiClass;
  Bidi_Mirroring_Glyph: Distance;
  Block: Block;
  Canonical_Combining_Class: number;
  East_Asian_Width: EastAsianWidth;
  General_Category: GeneralCategory;
  Lowercase_Mapping: Expansion;
  Numeric_Type: NumericType;
  Numeric_Value: number | undefined;
  Script: Script;
  /** Sorted. */
  Script_Extensions: readonly Script[];
  Simple_Case_Folding: Distance;
  Simple_Lowercase_Mapping: Distance;
  Simple_Titlecase_Mapping: Distance;
  Simple_Uppercase_Mapping: Distance;
  Titlecase_Mapping: Expansion;
  Uppercase_Mapping: Expansion;
}

/** A property that both backends supply. */
export type Property = keyof PropertyValues;
