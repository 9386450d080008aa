import { checkBoolean, checkObject, checkString, choiceIndex } from '../strings/arguments.ts';
import { codePointAt } from '../strings/utf16.ts';
import { kindAt } from './characters.ts';
import {
  checkAssigned,
  checkEmpty,
  checkInvisible,
  checkRecommended,
  checkSpaces,
} from './checks/characters.ts';
import type { Fault } from './checks/fault.ts';
import { checkDots, checkMarkCount, checkRepeatedMarks } from './checks/marks.ts';
import { checkNumbers, checkScripts } from './checks/mixing.ts';
import { type Form, indexInSource, normalize } from './normalize.ts';
import { LEVELS, type RestrictionLevel } from './restriction-level.ts';
import { mapSegments, segmentsOf } from './segments.ts';

/** What can be wrong with a name, in the order in which `checkName` looks. */
export type Problem =
  | 'empty'
  | 'unassigned'
  | 'invisible'
  | 'space'
  | 'marks'
  | 'mixed-numbers'
  | 'mixed-scripts'
  | 'not-recommended';

/** Why `checkName` refuses a name. */
export interface NameProblem {
  problem: Problem;
  /** Where the problem is, in code units of the name as given. */
  index: number;
  /** An English sentence to show. It holds no control, bidirectional or invisible character. */
  message: string;
}

/** How strict `checkName` is. */
export interface CheckNameOptions {
  /** The loosest level that passes. The default is `'highly-restrictive'`. */
  level?: RestrictionLevel | undefined;
  /** Passes only the characters that Unicode recommends for identifiers, and so no space or emoji. */
  recommendedOnly?: boolean | undefined;
}

type Check = (text: string, level: RestrictionLevel) => Fault | undefined;

/**
 * Each check reads a normal form, so that canonically equivalent names get the same verdict. NFD and
 * NFKC can be many times as long as the name, so their checks are given a segment at a time, and must
 * look no further than one character and its marks.
 */
const CHECKS: readonly (readonly [Problem, Form, Check])[] = [
  ['empty', 'NFC', checkEmpty],
  ['unassigned', 'NFC', checkAssigned],
  ['invisible', 'NFC', checkInvisible],
  ['space', 'NFC', checkSpaces],
  ['marks', 'NFD', checkRepeatedMarks],
  ['marks', 'NFD', checkMarkCount],
  ['marks', 'NFC', checkDots],
  ['mixed-numbers', 'NFC', checkNumbers],
  ['mixed-scripts', 'NFC', checkScripts],
  ['not-recommended', 'NFKC', checkRecommended],
];

const STEPS = [(text: string): string => normalize(text, 'NFKD')];

/** Gives the number of a code point, and quotes it too if it shows when it stands alone. */
function describeCharacter(name: string, index: number): string {
  const codePoint = codePointAt(name, index);
  const number = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
  if (kindAt(name, index) !== 'other') return number;
  return `“${String.fromCodePoint(codePoint)}” (${number})`;
}

/**
 * The first problem that makes `name` unfit to be told from others, or undefined. Its length and its
 * punctuation are left to the caller.
 *
 * @example
 * checkName('山田たろう'); // undefined
 * checkName('admin '); // { problem: 'space', index: 5, message: 'The name ends with a space.' }
 */
export function checkName(name: string, options: CheckNameOptions = {}): NameProblem | undefined {
  checkString(name, 'name');
  checkObject(options, 'options');
  const { level = 'highly-restrictive', recommendedOnly = false } = options;
  choiceIndex(level, 'options.level', LEVELS);
  checkBoolean(recommendedOnly, 'options.recommendedOnly');

  const composed = mapSegments(name, STEPS, (segment) => normalize(segment, 'NFC'));
  const segments = [...segmentsOf(name, STEPS)];
  for (const [problem, form, check] of CHECKS) {
    if (problem === 'not-recommended' && !recommendedOnly) continue;
    let start = 0;
    for (const source of form === 'NFC' ? [name] : segments) {
      const text = form === 'NFC' ? composed : normalize(source, form);
      const fault = check(text, level);
      if (fault !== undefined) {
        const index = start + indexInSource(source, text, fault.index);
        return { problem, index, message: fault.explain(describeCharacter(name, index)) };
      }
      start += source.length;
    }
  }
  return undefined;
}
