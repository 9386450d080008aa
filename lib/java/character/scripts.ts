import { SCRIPT_CODES } from '../../data/generated/java-names.ts';
import type { Script } from '../../data/generated/value-names.ts';
import { PagedTable } from '../../properties/paged-table.ts';
import { propertyTable } from '../../properties/tables.ts';
import { checkString, wrongValue } from '../../strings/arguments.ts';
import { type Int, resolveValidCodePoint } from '../primitives.ts';
import { constantsNamed } from './named-constants.ts';

/** The name of a constant of `Character.UnicodeScript`. */
export type ScriptConstant = Uppercase<Script>;

const NAMES = SCRIPT_CODES.map(([name]) => name as ScriptConstant);

const scripts = propertyTable('Script');
const scriptConstants = PagedTable.of(
  (codePoint) => scripts.get(codePoint).toUpperCase() as ScriptConstant,
);

/** `Character.UnicodeScript`. Each constant is its own name, such as `'LATIN'`. */
export const UnicodeScript = constantsNamed(NAMES, {
  /** The script of a code point. That of an unassigned one is `'UNKNOWN'`. */
  of(codePoint: Int): ScriptConstant {
    return scriptConstants.get(resolveValidCodePoint(codePoint));
  },

  /**
   * The script with this name or four-letter code, in any letter case: `'Old_Italic'` or `'Ital'`.
   * Any other is a `RangeError`.
   */
  forName(scriptName: string): ScriptConstant {
    checkString(scriptName, 'scriptName');
    const wanted = scriptName.toUpperCase();
    const index = SCRIPT_CODES.findIndex((names) => names.includes(wanted));
    if (index < 0) throw wrongValue('scriptName', 'the name or code of a script', scriptName);
    return NAMES[index];
  },

  /** The constant with exactly this name. Any other is a `RangeError`. */
  valueOf(name: string): ScriptConstant {
    checkString(name, 'name');
    const script = NAMES.find((constant) => constant === name);
    if (script === undefined) throw wrongValue('name', "a constant's name, such as 'LATIN'", name);
    return script;
  },

  /** All the constants in a new array, alphabetically. */
  values(): ScriptConstant[] {
    // Node 20 has no `toSorted` while it builds a start-up snapshot.
    return [...NAMES].sort();
  },
});
