export { Character } from './character/character.ts';
export {
  CASE_INSENSITIVE_ORDER,
  compareTo,
  compareToIgnoreCase,
  equalsIgnoreCase,
  regionMatches,
} from './string/compare.ts';
export { hashCode } from './string/hash-code.ts';
export { indexOf, lastIndexOf } from './string/index-of.ts';
export { isBlank, strip, stripLeading, stripTrailing, trim } from './string/strip.ts';
