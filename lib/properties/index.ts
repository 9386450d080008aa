export type {
  Age,
  BidiClass,
  Block,
  EastAsianWidth,
  GeneralCategory,
  NumericType,
  Script,
} from '../data/generated/value-names.ts';
export { type BinaryProperty, hasProperty } from './binary.ts';
export {
  mirrorGlyph,
  simpleFold,
  simpleLowercase,
  simpleTitlecase,
  simpleUppercase,
} from './mappings.ts';
export { charFromName, charName } from './names.ts';
export {
  age,
  bidiClass,
  block,
  combiningClass,
  eastAsianWidth,
  generalCategory,
  numericType,
  numericValue,
  script,
  scriptExtensions,
} from './values.ts';
